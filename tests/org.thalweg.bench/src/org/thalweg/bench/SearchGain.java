package org.thalweg.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What the default search saves, and how long it takes. */
final class SearchGain implements Measurement {
  /** Manholes on the true centrelines, a shortest-path tree and its cheapest design. */
  private static final Map<String, Double> PLAIN_COSTS =
      Map.of("made-medium", 1_538_555.0, "made-large", 2_123_934.0, "made-district", 25_555_952.0);

  private static final List<String> SITES =
      List.of("made-medium", "made-large", "made-district", "cambridge-strawberry-hill");
  private static final int TIME_LIMIT = 20;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "the default search against plain plans and the thesis's pipeline, and its time limit";
  }

  @Override
  public void take(Sites sites, Report report) throws IOException, InterruptedException {
    report.startTable(
        "Site", "Plain plan", "Thesis's pipeline", "Default", "Saving on the thesis's (%)");
    double sum = 0;
    for (String site : SITES) {
      double thesis =
          sites.plan(site, "--edge-selection", "shortest-path", "--candidates", "5").figure("cost");
      double searched = sites.plan(site).figure("cost");
      double plain = PLAIN_COSTS.getOrDefault(site, Double.NaN);
      report.row(
          site,
          Report.figure(plain),
          Report.figure(thesis),
          Report.figure(searched),
          Report.figure(saving(thesis, searched)));
      sum += saving(thesis, searched);
      if (PLAIN_COSTS.containsKey(site)) {
        report.atLeast("saving on the plain plan (%)", 10, saving(plain, searched), site);
      }
    }
    report.atLeast("mean saving on the thesis's pipeline (%)", 5, sum / SITES.size(), "four sites");
    report.atMost("default plan (s)", 15, sites.plan("made-large").seconds(), "made-large");
    report.atMost("default plan (s)", 45, sites.plan("made-district").seconds(), "made-district");
    double limited =
        sites.plan("made-district", "--time-limit", Integer.toString(TIME_LIMIT)).seconds();
    report.atMost(
        "process with --time-limit " + TIME_LIMIT + " (s)",
        TIME_LIMIT + 2,
        limited,
        "made-district");
  }

  private static double saving(double before, double after) {
    return 100 * (1 - after / before);
  }
}
