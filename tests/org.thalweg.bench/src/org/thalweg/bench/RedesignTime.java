package org.thalweg.bench;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.thalweg.editor.commands.Designs;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Site;
import org.thalweg.workbench.solving.AutoDesign;
import org.thalweg.workbench.solving.PlanRequest;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.PlanTask;

/**
 * What the workbench does between an edit and its new design: it pauses for further edits, copies
 * the plan, designs and checks the copy, and takes the design back. Painting is not included.
 */
final class RedesignTime implements Measurement {
  private static final String SITE = "made-district";
  private static final int EDITS = 21;
  private static final double NUDGE_METRES = 0.05;
  private static final double TARGET_MILLIS = 300;

  @Override
  public String name() {
    return "redesign";
  }

  @Override
  public String description() {
    return "the time from an edit in the workbench to its new design, on " + SITE;
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    Site site = sites.load(SITE);
    Alternative plan = site.getAlternatives().get(0);
    List<Manhole> manholes = plan.getLayout().getManholes();
    double[] seconds = new double[EDITS];
    for (int edit = 0; edit < EDITS; edit++) {
      Manhole moved = manholes.get((edit + 1) * manholes.size() / (EDITS + 1));
      moved.setX(moved.getX() + NUDGE_METRES);
      seconds[edit] = AutoDesign.PAUSE_MILLIS / 1000.0 + redesign(site, plan);
    }
    Arrays.sort(seconds);
    double median = seconds[EDITS / 2];
    report.startTable("Site", "Manholes", "Edits", "Median re-design", "Slowest");
    report.row(
        SITE,
        Report.figure(manholes.size()),
        Report.figure(EDITS),
        Report.time(median),
        Report.time(seconds[EDITS - 1]));
    report.atMost(
        "an edit's re-design on " + SITE + ", in ms",
        TARGET_MILLIS,
        1000 * median,
        "median, with the pause of " + AutoDesign.PAUSE_MILLIS + " ms");
  }

  private static double redesign(Site site, Alternative plan) {
    long started = System.nanoTime();
    PlanTask task = new PlanTask(site, plan, PlanRequest.of(Mode.DESIGN, plan));
    PlanTask.Answer answer = task.solve(new NullProgressMonitor());
    Alternative solved =
        answer.alternative().orElseThrow(() -> new IllegalStateException(answer.failure()));
    plan.setDesign(Designs.transfer(solved, plan.getLayout()).orElseThrow());
    return Stopwatch.since(started);
  }
}
