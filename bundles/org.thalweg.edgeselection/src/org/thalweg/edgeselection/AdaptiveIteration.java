package org.thalweg.edgeselection;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;

/** Favours the kinds of move that have lately saved most for their effort. */
public final class AdaptiveIteration implements IterationSelector {
  /** The share of moves drawn evenly, so that a kind which stopped paying can recover. */
  private static final double EXPLORATION = 0.2;

  /** What is left of a kind's record after each of its moves. Savings are rare, so it is long. */
  private static final double MEMORY = 0.999;

  private final double[] savings = new double[MoveKind.values().length];
  private final double[] efforts = new double[savings.length];

  @Override
  public MoveKind next(List<MoveKind> kinds, RandomGenerator random) {
    double total = 0;
    for (MoveKind kind : kinds) {
      total += payoff(kind);
    }
    if (total > 0 && random.nextDouble() >= EXPLORATION) {
      double draw = random.nextDouble(total);
      for (MoveKind kind : kinds) {
        draw -= payoff(kind);
        if (draw < 0) {
          return kind;
        }
      }
    }
    return kinds.get(random.nextInt(kinds.size()));
  }

  @Override
  public void tried(MoveKind kind, double saving, int effort) {
    int index = kind.ordinal();
    savings[index] = MEMORY * savings[index] + saving;
    efforts[index] = MEMORY * efforts[index] + effort;
  }

  private double payoff(MoveKind kind) {
    return savings[kind.ordinal()] / Math.max(1, efforts[kind.ordinal()]);
  }
}
