package org.thalweg.design.tests;

import java.util.Arrays;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.PipeDesigner;

/** Drives a design kernel over a whole tree, as a search does. */
final class Kernels {
  private Kernels() {}

  static double price(PipeDesigner designer, DesignProblem problem) {
    Front[] fronts = new Front[problem.pipeCount()];
    for (int pipe : problem.upstreamFirst()) {
      fronts[pipe] =
          designer.lay(
              Arrays.stream(problem.feeders(pipe)).mapToObj(each -> fronts[each]).toList(),
              problem.pipe(pipe));
    }
    return designer.costAtOutfall(
        Arrays.stream(problem.lastPipes(0)).mapToObj(each -> fronts[each]).toList(),
        problem.outfall(0));
  }
}
