package org.thalweg.design.mip;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.ortools.OrTools;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;

/** What both solvers do first: load OR-Tools, rule out the impossible, and build the programme. */
abstract class ProgrammeSolver implements DesignSolver {
  /** A design this close to its bound counts as optimal: half of the smallest coin. */
  private static final double SAME_COST = 0.005;

  @Override
  public final Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context) {
    if (problem.rules().forceMains().isPresent()) {
      return Outcome.unsupported(
          "The rules allow force mains, which this solver cannot design. Use the design \"dp\", or rules without them.");
    }
    if (problem.rules().upkeep().isCounted()) {
      return Outcome.unsupported(
          "This solver counts capital alone. Use the design \"dp\", or leave upkeep-years unset.");
    }
    if (problem.hasCrossings()) {
      return Outcome.unsupported(
          "Pipes cross utilities or another sewer, and this solver cannot choose between over and under. Use the design \"dp\".");
    }
    Optional<String> failure = OrTools.load();
    if (failure.isPresent()) {
      return Outcome.unsupported(failure.get() + " Use the design \"dp\", which works without it.");
    }
    if (!Double.isFinite(problem.rules().maxDepth())) {
      return Outcome.unsupported(
          "The rules set no greatest depth, so the cost of depth cannot be cut into straight"
              + " pieces. Set one, or use the design \"dp\".");
    }
    SolveContext limited = context.withTimeLimit(context.settings().number("max-seconds"));
    Joints joints = new Joints(problem);
    Repair repair = new Repair(joints);
    Optional<String> obstacle = repair.obstacle();
    if (obstacle.isPresent()) {
      return Outcome.infeasible(obstacle.get());
    }
    if (context.isCancelled()) {
      return Outcome.cancelled();
    }
    DesignProgramme programme = new DesignProgramme(joints);
    RelaxedDesign relaxed = RelaxedDesign.of(problem, programme, repair, limited);
    Outcome<DesignSolution> outcome =
        finish(relaxed, programme, repair, limited)
            .withStatistic("piecewise error", programme.piecewiseError());
    return relaxed.isLate() ? outcome.withStatistic("out of time, helped by dp", 1) : outcome;
  }

  /** Goes on from the repaired relaxation. */
  abstract Outcome<DesignSolution> finish(
      RelaxedDesign relaxed, DesignProgramme programme, Repair repair, SolveContext context);

  /** Reports a design, with the programme's bound lowered so that it holds for the true prices. */
  static Outcome<DesignSolution> outcome(
      DesignSolution design, OptionalDouble bound, double piecewiseError, SolveContext context) {
    Outcome<DesignSolution> outcome =
        context.isCancelled() ? Outcome.cancelled(design) : Outcome.feasible(design);
    // In a hollow the programme sees only one of the ways to keep the cover, so it bounds nothing.
    if (bound.isEmpty() || design.problem().hasHollows()) {
      return outcome;
    }
    double least = Math.min(design.cost(), bound.getAsDouble() - piecewiseError);
    boolean proved = design.cost() - least < SAME_COST && !context.isCancelled();
    return (proved ? Outcome.optimal(design) : outcome).withBound(least);
  }
}
