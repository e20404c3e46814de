package org.thalweg.planning.local;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;

/**
 * Places the manholes of a pipeline along one road, as few as it can. Contributed through the
 * extension point {@code org.thalweg.planning.localPlacement}.
 *
 * <p>One instance serves many roads at once, from several threads, so it must keep no state. A
 * pipeline that the problem does not {@linkplain LocalProblem#allows allow} stops the run. Ground
 * levels play no part here.
 */
public interface LocalPlacement {
  /**
   * Works along the conduit from the problem's source, doing once whatever all targets share. A
   * solver that shares nothing may return at once, and do its work when asked for a target.
   */
  Outcome<Sweep> sweep(LocalProblem problem, SolveContext context);
}
