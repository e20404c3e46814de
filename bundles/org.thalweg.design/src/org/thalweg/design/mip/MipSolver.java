package org.thalweg.design.mip;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;

/**
 * Solves the {@link DesignProgramme} with SCIP, starting from the repaired relaxation, so that
 * there is a legal design whenever it is stopped. The programme's prices are piecewise, so a
 * finished search is best only to within that error, and is reported as feasible with a close
 * bound.
 */
public final class MipSolver extends ProgrammeSolver {
  @Override
  Outcome<DesignSolution> finish(
      RelaxedDesign relaxed, DesignProgramme programme, Repair repair, SolveContext context) {
    programme.startFrom(relaxed.design());
    Optional<Programme.Answer> answer = programme.programme().search(context);
    DesignSolution best = relaxed.design();
    OptionalDouble bound = relaxed.bound();
    if (answer.isPresent()) {
      DesignSolution found = read(best.problem(), programme, repair, answer.get().values());
      best = found.cost() < best.cost() ? found : best;
      bound = OptionalDouble.of(Math.max(answer.get().bound(), bound.orElse(0)));
    }
    return outcome(best, bound, programme.piecewiseError(), context)
        .withStatistic("nodes", answer.map(Programme.Answer::nodes).orElse(0L))
        .withStatistic("finished", answer.filter(Programme.Answer::isFinished).isPresent() ? 1 : 0);
  }

  private static DesignSolution read(
      DesignProblem problem, DesignProgramme programme, Repair repair, double[] values) {
    double[] diameters = new double[problem.pipeCount()];
    BitSet lifts = new BitSet();
    for (int pipe = 0; pipe < diameters.length; pipe++) {
      diameters[pipe] = programme.size(pipe).blended(values);
      lifts.set(pipe, programme.lift(pipe, values) > 0.5);
    }
    return repair.design(diameters, lifts);
  }
}
