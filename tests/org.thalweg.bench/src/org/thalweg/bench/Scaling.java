package org.thalweg.bench;

import java.io.IOException;

/** How the solvers' time grows with a site about nine times as large. */
final class Scaling implements Measurement {
  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public String description() {
    return "made-district's solving time over made-large's, without the search";
  }

  @Override
  public void take(Sites sites, Report report) throws IOException, InterruptedException {
    double large = sites.plan("made-large", Sites.WITHOUT_SEARCH).solvingSeconds();
    double district = sites.plan("made-district", Sites.WITHOUT_SEARCH).solvingSeconds();
    report.atMost(
        description(), 15, district / large, Report.time(district) + " / " + Report.time(large));
    report.atMost(
        "plan without the search (s)",
        5,
        sites.plan("made-large", Sites.WITHOUT_SEARCH).seconds(),
        "made-large");
  }
}
