package org.thalweg.bench;

import java.util.List;
import java.util.Map;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/** The three design solvers on the same layouts. */
final class DesignSpeed implements Measurement {
  /** A solver that takes longer than this is timed once, since warming up would not show. */
  private static final double SLOW_SECONDS = 5;

  @Override
  public String name() {
    return "design";
  }

  @Override
  public String description() {
    return "cost and time of `dp`, `lp-repair` and `mip`, and the speed of `dp` over `mip`";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    report.startTable("Site", "Design", "Cost", "Bound", "Piecewise error", "Time");
    for (String site : List.of("made-small", "made-medium", "made-large")) {
      Alternative plan = sites.load(site).getAlternatives().get(0);
      DesignProblem problem = DesignMapper.of(plan.getLayout(), RuleSets.of(plan)).problem();
      double dp = time(site, "dp", problem, report);
      time(site, "lp-repair", problem, report);
      double mip = time(site, "mip", problem, report);
      report.atLeast(
          "speed of `dp` over `mip`, on " + site,
          100,
          mip / dp,
          Report.time(mip) + " / " + Report.time(dp));
    }
  }

  private static double time(String site, String id, DesignProblem problem, Report report)
      throws InputException, SolverException {
    Contestant<DesignSolver> entry = Contestant.of(Stage.DESIGN, id, Map.of());
    long started = System.nanoTime();
    Outcome<DesignSolution> outcome = entry.solver().solve(problem, entry.context());
    double seconds = Stopwatch.since(started);
    if (seconds < SLOW_SECONDS) {
      seconds = Stopwatch.warm(() -> entry.solver().solve(problem, entry.context()));
    }
    boolean stopped = outcome.statistics().getOrDefault("finished", 1.0) == 0;
    report.row(
        site,
        "`" + id + "`",
        Report.figure(Contestant.solution(outcome).cost()),
        Report.figure(outcome.bound().orElse(Double.NaN)),
        Report.figure(outcome.statistics().getOrDefault("piecewise error", 0.0)),
        Report.time(seconds) + (stopped ? ", stopped" : ""));
    return seconds;
  }
}
