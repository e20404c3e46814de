package org.thalweg.planning.routing;

/**
 * A local placement solver refused a road, or returned a pipeline that breaks the limits. The
 * message completes a sentence that begins with the solver's name.
 */
public final class RoutingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RoutingException(String message) {
    super(message);
  }
}
