package org.thalweg.bench;

import java.io.IOException;

/** How long a site takes that comes as a shapefile of centrelines and a GeoTIFF. */
final class VillageTime implements Measurement {
  @Override
  public String name() {
    return "villages";
  }

  @Override
  public String description() {
    return "time for oman-villages with the shortest-path tree";
  }

  @Override
  public void take(Sites sites, Report report) throws IOException, InterruptedException {
    PlanProcess run = sites.plan("oman-villages", Sites.WITHOUT_SEARCH);
    String basis =
        "`--edge-selection shortest-path`, %s plan"
            .formatted(run.isLegal() ? "a legal" : "no legal");
    report.atMost("oman-villages, whole process (s)", 9, run.seconds(), basis);
  }
}
