package org.thalweg.planning.run;

import java.util.Locale;
import org.thalweg.model.extensions.PluginFault;

/** A solver that could not be loaded, threw, or broke its contract. The message names it. */
public final class SolverException extends Exception {
  private static final long serialVersionUID = 1L;

  public SolverException(SolverDescriptor<?> solver, Throwable cause) {
    super(
        cause instanceof PluginFault
            ? cause.getMessage()
            : "The %s solver \"%s\" of %s failed: %s. Choose another, and tell its author."
                .formatted(
                    solver.stage().title().toLowerCase(Locale.ROOT),
                    solver.id(),
                    solver.bundle(),
                    PluginFault.reason(cause)),
        cause);
  }
}
