package org.thalweg.placement.global;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.thalweg.planning.SolveContext;

/**
 * A budget of steps, each about one reading of a cost. Unlike a clock it runs out at the same point
 * on every machine, so a search that it ends still gives one answer for one seed.
 */
final class Effort {
  private static final long STEPS_BETWEEN_POLLS = 200_000;

  private final BooleanSupplier stopRequest;
  private double limit;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  Effort(double limit, BooleanSupplier stopRequest) {
    this.limit = limit;
    this.stopRequest = stopRequest;
  }

  /** A budget that ends only with the time limit or a cancellation. */
  static Effort unlimited(SolveContext context) {
    return new Effort(Double.POSITIVE_INFINITY, context::shouldStop);
  }

  /** Runs one phase of a search on a share of what is left, so that later phases get their turn. */
  <T> T within(double share, Supplier<T> phase) {
    double whole = limit;
    limit = spent + share * left();
    T result = phase.get();
    limit = whole;
    return result;
  }

  void spend(long steps) {
    spent += steps;
  }

  long spent() {
    return spent;
  }

  double left() {
    return Math.max(0, limit - spent);
  }

  /** Whether the budget is used up or the run must stop. Cheap enough for inner loops. */
  boolean isOver() {
    if (spent >= nextPoll && !stopped) {
      nextPoll = spent + STEPS_BETWEEN_POLLS;
      stopped = stopRequest.getAsBoolean();
    }
    return stopped || spent >= limit;
  }
}
