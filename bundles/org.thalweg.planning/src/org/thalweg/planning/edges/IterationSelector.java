package org.thalweg.planning.edges;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.model.settings.Settings;

/**
 * The policy that chooses which kind of move a search tries next. Contributed through the extension
 * point {@code org.thalweg.planning.iterationSelection}. An instance serves one search, from one
 * thread. It must draw on no chance but the generator that it is given, and on no clock.
 */
public interface IterationSelector {
  /** Takes the settings that the extension declares. It is called once, before all else. */
  default void configure(Settings settings) {}

  /** Returns one of the kinds, which are never empty. */
  MoveKind next(List<MoveKind> kinds, RandomGenerator random);

  /**
   * Learns what came of a move.
   *
   * @param saving how much it lowered the cost; 0 if it was refused or raised it
   * @param effort the work that pricing it took, in pipes designed; at least 1
   */
  default void tried(MoveKind kind, double saving, int effort) {}
}
