package org.thalweg.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a user waits for on each site, with every default. */
final class SiteTimes implements Measurement {
  @Override
  public String name() {
    return "sites";
  }

  @Override
  public String description() {
    return "time by stage, whole-process time and peak memory of 'thalweg plan' on each site";
  }

  @Override
  public void take(Sites sites, Report report) throws InterruptedException, IOException {
    report.startTable(
        "Site",
        "Intersections",
        "Manholes",
        "Cost",
        "Legal",
        "Survey (s)",
        "Placement (s)",
        "Edge selection (s)",
        "Design (s)",
        "Process (s)",
        "Peak (MB)");
    List<String> faults = new ArrayList<>();
    for (String site : sites.chosen()) {
      try {
        addRow(site, sites.plan(site), report);
      } catch (IOException fault) {
        faults.add(fault.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new IOException(String.join("\n", faults));
    }
  }

  private static void addRow(String site, PlanProcess run, Report report) {
    report.row(
        site,
        Report.figure(run.figure("intersections")),
        Report.figure(run.figure("manholes")),
        Report.figure(run.figure("cost")),
        run.isLegal() ? "yes" : "no",
        Report.figure(run.stageSeconds("survey")),
        Report.figure(run.stageSeconds("placement")),
        Report.figure(run.stageSeconds("edge_selection")),
        Report.figure(run.stageSeconds("design")),
        Report.figure(run.seconds()),
        Report.figure(run.peakMegabytes()));
  }
}
