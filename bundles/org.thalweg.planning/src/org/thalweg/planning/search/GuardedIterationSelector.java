package org.thalweg.planning.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.layout.SolverFault;

/** Has an iteration selector, rather than the search that calls it, blamed for its faults. */
record GuardedIterationSelector(IterationSelector selector) implements IterationSelector {
  @Override
  public MoveKind next(List<MoveKind> kinds, RandomGenerator random) {
    return SolverFault.guard(IterationSelector.class, () -> selector.next(kinds, random));
  }

  @Override
  public void tried(MoveKind kind, double saving, int effort) {
    SolverFault.guard(
        IterationSelector.class,
        () -> {
          selector.tried(kind, saving, effort);
          return kind;
        });
  }
}
