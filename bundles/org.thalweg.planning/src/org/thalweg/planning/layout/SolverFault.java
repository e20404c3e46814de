package org.thalweg.planning.layout;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;

/** Carries a solver's exception up through other solvers, so that the right one is blamed. */
public final class SolverFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Class<?> solverType;

  private SolverFault(Class<?> solverType, Throwable cause) {
    super(cause);
    this.solverType = solverType;
  }

  /** Calls into a solver that implements an interface. */
  public static <T> T guard(Class<?> solverType, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (SolverFault | NoPlan | OperationCanceledException passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new SolverFault(solverType, fault);
    }
  }

  public Class<?> solverType() {
    return solverType;
  }
}
