package org.thalweg.contracts;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.model.settings.Settings;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;

/** Shows what it was configured with, by throwing it. */
public final class TellingSelector implements IterationSelector {
  private String word = "";

  @Override
  public void configure(Settings settings) {
    word = settings.text("word");
  }

  @Override
  public MoveKind next(List<MoveKind> kinds, RandomGenerator random) {
    throw new IllegalStateException(word);
  }
}
