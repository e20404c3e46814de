package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.Run;
import org.thalweg.model.LevelGround;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;

/** A sheet of plans and profiles. */
record RunSheet(
    CheckedPlan plan, Scenery scenery, DataBand band, SheetPlan sheets, List<Panel> panels) {
  private static final double INSET = 8;

  /** Such as "runs 4, 7". */
  String runs() {
    List<String> numbers =
        panels.stream()
            .mapToInt(panel -> panel.stretch().run().number())
            .distinct()
            .mapToObj(Integer::toString)
            .toList();
    return (numbers.size() == 1 ? "run " : "runs ") + String.join(", ", numbers);
  }

  /** The one vertical scale at which all its profiles fit: the wanted one, or a smaller. */
  Scale vertical(Scale wanted) {
    Scale scale = wanted;
    for (Panel panel : panels) {
      scale = Profile.fitting(plan, panel, scale);
    }
    return scale;
  }

  /** Returns how many labels found no room. */
  int draw(Page page, Scale vertical) {
    Paper paper = vertical.paper();
    Envelope body = paper.body();
    int unlabelled = 0;
    band.drawRows(page, paper);
    for (Panel panel : panels) {
      drawHeading(page, panel);
      unlabelled += new PlanStrip(plan, sheets, page, panel).draw(scenery);
      unlabelled += new Profile(plan, page, panel, vertical).draw();
      band.draw(page, panel);
      page.outline(Pen.RULE, Page.corners(panel.plan()));
      page.line(
          Pen.BORDER, Page.at(panel.left(), body.getMinY()), Page.at(panel.left(), body.getMaxY()));
    }
    double divide = panels.get(0).plan().getMaxY();
    page.line(
        Pen.RULE, Page.at(body.getMinX(), divide), Page.at(paper.drawing().getMinX(), divide));
    drawLegends(page, paper, divide);
    return unlabelled;
  }

  private void drawHeading(Page page, Panel panel) {
    Stretch stretch = panel.stretch();
    List<String> links = new ArrayList<>();
    links.add(
        stretch.beginsRun()
            ? "From its head"
            : "From " + panel.refer(sheets.sheetAfter(stretch, -1)));
    if (stretch.endsRun()) {
      Manhole end = stretch.section().stations().get(stretch.last() + 1).manhole();
      for (Pipe next : plan.network().leaving(end)) {
        Run run = plan.runs().of(next);
        links.add(
            "joins run " + run.number() + " on " + panel.refer(sheets.sheetOf(run, next, true)));
      }
      if (end.getKind() == ManholeKind.OUTFALL) {
        links.add("ends at the outfall");
      }
    } else {
      links.add("continues on " + panel.refer(sheets.sheetAfter(stretch, 1)));
    }
    double top = panel.plan().getMinY() - Panel.HEADING;
    double room = panel.width() - 2 * INSET;
    String title = stretch.run().name() + ": " + stretch.ends(plan.units());
    page.text(
        page.typeface().fit(title, Type.HEADING, room),
        Type.HEADING,
        Page.at(panel.left() + INSET, top + 12),
        Page.LEFT);
    page.text(
        page.typeface().fit(String.join("; ", links), Type.FAINT, room),
        Type.FAINT,
        Page.at(panel.left() + INSET, top + 26),
        Page.LEFT);
  }

  private void drawLegends(Page page, Paper paper, double divide) {
    Legend above = new Legend(page, paper, paper.body().getMinY());
    above.heading("Plan");
    above.line("Sewer in profile", Pen.SEWER);
    above.line("Other sewer", Pen.OTHER_SEWER);
    above.planSymbols(plan, scenery.showsContours(panels.get(0).scale()));
    Legend below = new Legend(page, paper, divide);
    below.heading("Profile");
    below.line("Ground", Pen.GROUND);
    below.box("Pipe", Pen.PIPE_WALL, Profile.PIPE_FILL);
    below.line("Hydraulic grade line", Pen.GRADE_LINE);
    if (!plan.underground().chambers().isEmpty()) {
      below.box("Other system, beside", Profile.BESIDE, Pen.WHITE);
    }
    below.note(
        "Levels are in "
            + plan.units().level().symbol()
            + ". Flow is from left to right. Stations run from the head of each run.");
    below.note(
        "Depth is to the lowest invert in the manhole. A joining run is noted with its size and invert.");
    below.note("Flow and velocity are given for the design flow, and for the pipe running full.");
    if (plan.site().getTerrain() instanceof LevelGround) {
      below.warning("No terrain was given: the ground is taken as level.");
    }
  }
}
