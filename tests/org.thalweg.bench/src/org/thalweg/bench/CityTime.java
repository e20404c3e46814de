package org.thalweg.bench;

import java.io.IOException;

/** Whether a whole city fits in a minute and 2 GB. */
final class CityTime implements Measurement {
  @Override
  public String name() {
    return "city";
  }

  @Override
  public String description() {
    return "time and memory for cambridge-city with the shortest-path tree";
  }

  @Override
  public void take(Sites sites, Report report) throws IOException, InterruptedException {
    PlanProcess run = sites.plan("cambridge-city", Sites.WITHOUT_SEARCH);
    String basis =
        "`--edge-selection shortest-path`, %s plan, placement %s"
            .formatted(
                run.isLegal() ? "a legal" : "no legal",
                run.figure("placement_optimal") == 1 ? "proved" : "not proved");
    report.atMost("cambridge-city, whole process (s)", 60, run.seconds(), basis);
    report.atMost("cambridge-city, peak memory (MB)", 2048, run.peakMegabytes(), "the same run");
  }
}
