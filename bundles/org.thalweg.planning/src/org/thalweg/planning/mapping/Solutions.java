package org.thalweg.planning.mapping;

import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;

/** Carries a solution from one problem to another of the same layout. */
public final class Solutions {
  private Solutions() {}

  /** The same sizes and levels, as a solution of the same layout under other prices or flows. */
  public static DesignSolution moved(DesignSolution solution, DesignProblem problem) {
    DesignSolution.Builder same = DesignSolution.builder(problem);
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      same.lay(pipe, solution.diameter(pipe), solution.invertUp(pipe), solution.invertDown(pipe));
      if (solution.isLifted(pipe)) {
        same.lift(pipe);
      }
      if (solution.isForceMain(pipe)) {
        same.forceMain(pipe);
      }
    }
    return same.build();
  }
}
