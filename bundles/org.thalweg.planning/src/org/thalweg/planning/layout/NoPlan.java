package org.thalweg.planning.layout;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;

/** Ends a run because a solver returned no solution. The message is for the user. */
public final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  public NoPlan(Status status, String message) {
    super(message);
    this.status = status;
  }

  /** The solution of an outcome, if it has one. */
  public static <T> T unlessSolved(Outcome<T> outcome) {
    return outcome.solution().orElseThrow(() -> new NoPlan(outcome.status(), outcome.message()));
  }

  public Status status() {
    return status;
  }
}
