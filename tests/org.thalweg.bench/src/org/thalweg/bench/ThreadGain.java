package org.thalweg.bench;

import java.util.List;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.run.PlacementProblems;

/** How much a second thread speeds up the cost tables of all roads. */
final class ThreadGain implements Measurement {
  @Override
  public String name() {
    return "threads";
  }

  @Override
  public String description() {
    return "speed of two threads over one on the cost tables of made-district";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    PlacementProblems problems = Sites.problems(sites.load("made-district"));
    // By turns, since at first Java's compiler takes the second core.
    double two = Double.POSITIVE_INFINITY;
    double one = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 4; turn++) {
      two = Math.min(two, seconds(problems, 2));
      one = Math.min(one, seconds(problems, 1));
    }
    report.atLeast(description(), 1.6, one / two, Report.time(one) + " / " + Report.time(two));
  }

  private static double seconds(PlacementProblems problems, int threads) {
    SolveContext context = SolveContext.standard().withThreads(threads);
    return Stopwatch.warmEach(
        () -> {
          List<RoadRouter> routers = problems.newRouters();
          return () -> context.forEach(routers.size(), road -> routers.get(road).through());
        });
  }
}
