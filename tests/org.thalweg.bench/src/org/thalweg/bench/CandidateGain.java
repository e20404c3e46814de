package org.thalweg.bench;

import java.util.List;

/** What more candidates in each intersection save, and what they cost in time. */
final class CandidateGain implements Measurement {
  private static final int[] COUNTS = {1, 5, 9, 13, 17, 25, 33};

  @Override
  public String name() {
    return "candidates";
  }

  @Override
  public String description() {
    return "cost and time by the number of candidates, with the shortest-path tree";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    report.startTable("Site", "Candidates", "Manholes", "Cost", "Proved", "Placement (s)");
    for (String site : List.of("made-large", "made-district")) {
      for (int count : COUNTS) {
        PlanProcess run =
            sites.plan(
                site, "--edge-selection", "shortest-path", "--candidates", Integer.toString(count));
        report.row(
            site,
            Integer.toString(count),
            Report.figure(run.figure("manholes")),
            Report.figure(run.figure("cost")),
            run.figure("placement_optimal") == 1 ? "yes" : "no",
            Report.figure(run.stageSeconds("placement")));
      }
    }
  }
}
