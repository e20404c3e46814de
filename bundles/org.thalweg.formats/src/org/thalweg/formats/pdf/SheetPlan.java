package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.Run;
import org.thalweg.model.Pipe;

/** Cuts the runs into stretches that fit the paper, and sets those side by side on sheets. */
final class SheetPlan {
  private static final double NARROWEST = 290;

  /** The room for labels above and below the pipes of a plan. */
  private static final double PLAN_MARGIN = 48;

  /** A short stretch may go back so many sheets to fill a gap. More would scatter the runs. */
  private static final int OPEN_SHEETS = 4;

  private final Scale scale;
  private final Envelope room;
  private final DataBand band;
  private final int firstSheet;
  private final List<List<Panel>> sheets = new ArrayList<>();
  private final Map<Integer, List<Panel>> byRun = new TreeMap<>();

  SheetPlan(CheckedPlan plan, Scale scale, DataBand band, int firstSheet) {
    this.scale = scale;
    this.band = band;
    this.firstSheet = firstSheet;
    room = scale.paper().drawing();
    for (Run run : plan.runs().all()) {
      LongSection section = LongSection.of(run.route(), plan.network(), plan.ground());
      List<Panel> panels = new ArrayList<>();
      int earliest = 0;
      for (Stretch stretch : cut(run, section)) {
        Panel panel = place(stretch, earliest);
        panels.add(panel);
        earliest = panel.sheet() - firstSheet;
      }
      byRun.put(run.number(), panels);
    }
    sheets.forEach(this::widen);
  }

  /** The panels of each sheet, from the left. */
  List<List<Panel>> sheets() {
    return sheets;
  }

  /** Run by run, from the heads down. Only their stretches and sheets count. */
  List<Panel> panels() {
    return byRun.values().stream().flatMap(List::stream).toList();
  }

  /** The sheet of the stretch so many places further down the same run. */
  int sheetAfter(Stretch stretch, int places) {
    List<Panel> panels = byRun.getOrDefault(stretch.run().number(), List.of());
    int index =
        IntStream.range(0, panels.size())
            .filter(i -> panels.get(i).stretch() == stretch)
            .findFirst()
            .orElseThrow();
    return panels.get(index + places).sheet();
  }

  /** The sheet that shows one end of a pipe. */
  int sheetOf(Run run, Pipe pipe, boolean upperEnd) {
    int index = run.pipes().indexOf(pipe);
    IntSummaryStatistics showing =
        byRun.getOrDefault(run.number(), List.of()).stream()
            .filter(panel -> panel.stretch().first() <= index && index <= panel.stretch().last())
            .mapToInt(Panel::sheet)
            .summaryStatistics();
    return upperEnd ? showing.getMin() : showing.getMax();
  }

  private List<Stretch> cut(Run run, LongSection section) {
    List<Reach> reaches = section.reaches();
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first < reaches.size(); ) {
      double from = reaches.get(first).start();
      Stretch longest = new Stretch(run, section, first, first, from, reaches.get(first).end());
      for (int last = first + 1; last < reaches.size(); last++) {
        Stretch longer = new Stretch(run, section, first, last, from, reaches.get(last).end());
        if (!fits(longer)) {
          break;
        }
        longest = longer;
      }
      stretches.addAll(divided(longest));
      first = longest.last() + 1;
    }
    return stretches;
  }

  /** The stretch, or the fewest equal parts that fit if it is one pipe that is too long. */
  private List<Stretch> divided(Stretch whole) {
    List<Stretch> parts = List.of(whole);
    while (!parts.stream().allMatch(this::fits)) {
      int count =
          Math.max(
              parts.size() + 1, (int) (whole.length() * scale.unitsPerMetre() / room.getWidth()));
      DoubleUnaryOperator end =
          part -> part == count ? whole.to() : whole.from() + whole.length() * part / count;
      parts =
          IntStream.range(0, count)
              .mapToObj(
                  part ->
                      new Stretch(
                          whole.run(),
                          whole.section(),
                          whole.first(),
                          whole.last(),
                          end.applyAsDouble(part),
                          end.applyAsDouble(part + 1)))
              .toList();
    }
    return parts;
  }

  private boolean fits(Stretch stretch) {
    double across = stretch.turnedExtent().getHeight() * scale.unitsPerMetre();
    return width(stretch) <= room.getWidth()
        && across <= Panel.planHeight(scale.paper(), band.height()) - 2 * PLAN_MARGIN;
  }

  private double width(Stretch stretch) {
    double drawn = stretch.length() * scale.unitsPerMetre() + 2 * Panel.OVERRUN;
    return Math.max(NARROWEST, Panel.AXIS + Math.max(drawn, band.width(stretch)));
  }

  private Panel place(Stretch stretch, int earliest) {
    double width = width(stretch);
    int sheet = Math.max(earliest, sheets.size() - OPEN_SHEETS);
    while (sheet < sheets.size() && used(sheets.get(sheet)) + width > room.getWidth()) {
      sheet++;
    }
    if (sheet == sheets.size()) {
      sheets.add(new ArrayList<>());
    }
    Panel panel =
        new Panel(
            stretch,
            firstSheet + sheet,
            room.getMinX() + used(sheets.get(sheet)),
            width,
            scale,
            band.height());
    sheets.get(sheet).add(panel);
    return panel;
  }

  /** Shares what is left of a sheet among its panels. */
  private void widen(List<Panel> panels) {
    double more = (room.getWidth() - used(panels)) / panels.size();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      panels.set(
          i,
          new Panel(
              panel.stretch(),
              panel.sheet(),
              panel.left() + i * more,
              panel.width() + more,
              scale,
              band.height()));
    }
  }

  private static double used(List<Panel> panels) {
    return panels.stream().mapToDouble(Panel::width).sum();
  }
}
