package org.thalweg.edgeselection;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;

/** Tries every kind of move equally often. */
public final class UniformIteration implements IterationSelector {
  @Override
  public MoveKind next(List<MoveKind> kinds, RandomGenerator random) {
    return kinds.get(random.nextInt(kinds.size()));
  }
}
