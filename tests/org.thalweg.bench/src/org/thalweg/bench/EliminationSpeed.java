package org.thalweg.bench;

import java.util.Map;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.run.Stage;

/** Variable elimination against branch and bound with none of its aids, on one network. */
final class EliminationSpeed implements Measurement {
  private static final double CAP_SECONDS = 60;
  private static final Map<String, String> PLAIN =
      Map.of(
          "domination", "false",
          "graph-reduction", "false",
          "greedy-start", "false",
          "restarts", "false",
          "node-limit", "0");

  @Override
  public String name() {
    return "elimination";
  }

  @Override
  public String description() {
    return "speed of `elimination` over plain `branch-and-bound`, on made-large";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    CostNetwork network = Sites.problems(sites.load("made-large")).network();
    var fast = Contestant.of(Stage.GLOBAL_PLACEMENT, "elimination", Map.of());
    var plain = Contestant.of(Stage.GLOBAL_PLACEMENT, "branch-and-bound", PLAIN);

    double fastSeconds =
        Stopwatch.warm(() -> Contestant.solution(fast.solver().solve(network, fast.context())));
    long started = System.nanoTime();
    Outcome<Choice> outcome =
        plain.solver().solve(network, plain.context().withTimeLimit(CAP_SECONDS));
    double plainSeconds = Stopwatch.since(started);

    String basis =
        "%s (%s after %s nodes) / %s"
            .formatted(
                Report.time(plainSeconds),
                outcome.status() == Status.OPTIMAL ? "finished" : "stopped",
                Report.figure(outcome.statistics().get("nodes")),
                Report.time(fastSeconds));
    report.atLeast(description(), 100, plainSeconds / fastSeconds, basis);
  }
}
