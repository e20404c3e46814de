package org.thalweg.design.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;

/**
 * The relaxation of a {@link DesignProgramme}, repaired: what {@code lp-repair} returns and {@code
 * mip} starts from.
 *
 * @param bound the relaxation's cost, if it was solved in time
 * @param isLate whether time ran out first, so that the design may be the quick one of {@code dp}
 */
record RelaxedDesign(DesignSolution design, OptionalDouble bound, boolean isLate) {
  /** A blend of sizes is rounded up to the size that covers each of these shares of it in turn. */
  private static final double[] SHARES = {0.5, 0.1, 0.3, 0.7, 0.9, 0.999};

  static RelaxedDesign of(
      DesignProblem problem, DesignProgramme programme, Repair repair, SolveContext context) {
    Optional<Programme.Answer> answer = programme.programme().relax(context);
    List<double[]> roundings = new ArrayList<>();
    if (answer.isPresent()) {
      double[] values = answer.get().values();
      roundings.add(wishes(problem, pipe -> programme.size(pipe).blended(values)));
      for (double share : SHARES) {
        roundings.add(wishes(problem, pipe -> programme.size(pipe).covering(values, share)));
      }
    } else {
      roundings.add(wishes(problem, pipe -> programme.size(pipe).diameters()[0]));
    }
    DesignSolution best = repair.design(roundings.get(0), new BitSet());
    boolean late = context.shouldStop();
    if (late) {
      // An unimproved repair is legal, but can have a lift station at every other manhole.
      DesignSolution quick = new DpSolver().solve(problem, context).solution().orElse(best);
      best = quick.cost() < best.cost() ? quick : best;
    }
    for (int index = 0; index < roundings.size() && !context.shouldStop(); index++) {
      double[] wishes = roundings.get(index);
      DesignSolution design =
          repair.withFewerLifts(repair.design(wishes, new BitSet()), wishes, context);
      best = design.cost() < best.cost() ? design : best;
    }
    return new RelaxedDesign(
        best, answer.stream().mapToDouble(Programme.Answer::bound).max(), late);
  }

  private static double[] wishes(DesignProblem problem, IntToDoubleFunction diameter) {
    return IntStream.range(0, problem.pipeCount()).mapToDouble(diameter).toArray();
  }
}
