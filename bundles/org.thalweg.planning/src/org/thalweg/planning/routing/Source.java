package org.thalweg.planning.routing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.OperationCanceledException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Sweep;

/** One candidate, and its pipelines into one road. It is swept once, when first asked. */
final class Source {
  /** A pipeline that is counted but not yet finished, and the sweep that found it. */
  record Draft(LocalProblem problem, Sweep sweep, Place target, int pipes, double length) {
    /**
     * The manholes from the source to the target, checked, since any plug-in may have laid them.
     */
    List<Point> finish() {
      Point at = problem.source().point();
      return sweep
          .pipelineTo(target)
          .filter(pipeline -> pipeline.pipes() == pipes && problem.allows(pipeline, target))
          .orElseThrow(
              () ->
                  new RoutingException(
                      String.format(
                          Locale.ROOT,
                          "laid a pipeline from (%.1f, %.1f) that leaves the road, breaks the"
                              + " spacing, or differs from its draft",
                          at.x(),
                          at.y())))
          .manholes();
    }
  }

  private final LocalProblem problem;
  private final Lazy<Sweep> solved;
  private final Lazy<Sweep> lastResort;

  Source(Roadway roadway, LocalProblem problem, LocalPlacement solver, SolveContext context) {
    this.problem = problem;
    solved = new Lazy<>(() -> sweepOf(solver.sweep(problem, context)));
    lastResort = new Lazy<>(() -> new CentrelineSweep(roadway, problem));
  }

  private static Sweep sweepOf(Outcome<Sweep> outcome) {
    return switch (outcome.status()) {
      case CANCELLED -> throw new OperationCanceledException();
      case UNSUPPORTED -> throw new RoutingException("cannot lay this road: " + outcome.message());
      default -> outcome.solution().orElse(target -> Optional.empty());
    };
  }

  Place place() {
    return problem.source();
  }

  /** The solver's pipeline to the first of some targets among those that need the fewest pipes. */
  Optional<Draft> solveBest(List<Place> targets) {
    return best(solved.get(), targets);
  }

  /** The same, by way of the centreline where the solver finds nothing. */
  Optional<Draft> draftBest(List<Place> targets) {
    Optional<Draft> found = solveBest(targets);
    return found.isPresent() || targets.isEmpty() ? found : best(lastResort.get(), targets);
  }

  private Optional<Draft> best(Sweep sweep, List<Place> targets) {
    Optional<Draft> best = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (Place target : targets) {
      if (problem.spacing().pipesFor(place().distance(target)) >= fewest) {
        continue;
      }
      Optional<Pipeline> found = sweep.draftTo(target);
      if (found.isPresent() && found.get().pipes() < fewest) {
        fewest = found.get().pipes();
        best = Optional.of(new Draft(problem, sweep, target, fewest, found.get().length()));
      }
    }
    return best;
  }
}
