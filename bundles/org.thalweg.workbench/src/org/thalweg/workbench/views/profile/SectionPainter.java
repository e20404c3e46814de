package org.thalweg.workbench.views.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Spot;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Ticks;
import org.thalweg.model.ManholeKind;
import org.thalweg.workbench.views.common.Shades;

/** Draws the plot of a long section: ground, level axis, pipes, manholes and their names. */
record SectionPainter(
    GC gc,
    Shades shades,
    LongSection section,
    Scale scale,
    Set<?> selected,
    boolean stale,
    Units units) {

  /** Smaller steps through a manhole are ordinary, and get no label. In metres. */
  private static final double LEAST_DROP = 0.3;

  private static final double MANHOLE_WIDTH = 1.2;
  private static final int ARROW = 4;

  void paint() {
    Rectangle plot = scale.plot();
    List<Spot> surface = groundInView();
    gc.setClipping(plot);
    gc.setBackground(shades.soil());
    trace(surface, true);
    gc.setClipping((Rectangle) null);
    paintLevelAxis();
    gc.setClipping(plot);
    pen(shades.ground(), 2);
    trace(surface, false);
    for (Reach reach : section.reaches()) {
      if (reach.isDesigned() && scale.shows(reach.start(), reach.end())) {
        paintPipe(reach);
      }
    }
    List<Station> stations = stationsByImportance();
    stations.forEach(this::paintManhole);
    gc.setClipping((Rectangle) null);
    Labels labels = new Labels(gc, plot.x, scale.right());
    stations.stream().filter(Station::lift).forEach(lift -> labels.reserve(wetWell(lift)));
    stations.forEach(station -> label(station, labels));
    pen(shades.faint(), 1);
    gc.drawRectangle(plot);
  }

  /** The stations in view, those first whose labels should win where room is short. */
  List<Station> stationsByImportance() {
    return section.stations().stream()
        .filter(station -> scale.shows(station.chainage(), station.chainage()))
        .sorted(Comparator.comparingInt(this::rank))
        .toList();
  }

  private int rank(Station station) {
    if (station.chainage() == 0 || station.chainage() == section.length()) {
      return 0;
    }
    return selected.contains(station.manhole()) ? 1 : station.lift() ? 2 : 3;
  }

  private List<Spot> groundInView() {
    List<Spot> ground = section.ground();
    return IntStream.range(0, ground.size())
        .filter(
            i ->
                scale.shows(
                    ground.get(Math.max(0, i - 1)).chainage(),
                    ground.get(Math.min(ground.size() - 1, i + 1)).chainage()))
        .mapToObj(ground::get)
        .toList();
  }

  /** Draws the ground's line, or fills what is under it. Whole points would make it jagged. */
  private void trace(List<Spot> surface, boolean filled) {
    if (surface.isEmpty()) {
      return;
    }
    Path path = new Path(gc.getDevice());
    try {
      Spot first = surface.get(0);
      path.moveTo(scale.exactX(first.chainage()), scale.exactY(first.level()));
      surface.forEach(
          spot -> path.lineTo(scale.exactX(spot.chainage()), scale.exactY(spot.level())));
      if (filled) {
        path.lineTo(scale.exactX(surface.get(surface.size() - 1).chainage()), scale.bottom());
        path.lineTo(scale.exactX(first.chainage()), scale.bottom());
        gc.fillPath(path);
      } else {
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private void paintLevelAxis() {
    int line = gc.getFontMetrics().getHeight();
    Unit unit = units.level();
    Ticks ticks = Ticks.atLeast(unit.fromSi(1.3 * line / scale.pointsPerLevel()));
    for (double level : ticks.between(unit.fromSi(scale.lowest()), unit.fromSi(scale.highest()))) {
      int y = scale.y(unit.toSi(level));
      pen(shades.grid(), 1);
      gc.drawLine(scale.plot().x - 3, y, scale.right(), y);
      if (y - line / 2 >= scale.plot().y && y + line / 2 <= scale.bottom()) {
        String text = ticks.format(level);
        gc.setForeground(shades.faint());
        gc.drawString(text, scale.plot().x - 6 - gc.stringExtent(text).x, y - line / 2, true);
      }
    }
    gc.setForeground(shades.faint());
    gc.drawString(unit.heading("Level"), DataBand.PADDING, scale.plot().y - line, true);
  }

  private void paintPipe(Reach reach) {
    int left = scale.x(reach.start());
    int right = scale.x(reach.end());
    int leftInvert = scale.y(reach.startInvert());
    int rightInvert = scale.y(reach.endInvert());
    int bore = Math.max(1, (int) Math.round(reach.diameter() * scale.pointsPerLevel()));
    int[] outline = {
      left, leftInvert, right, rightInvert, right, rightInvert - bore, left, leftInvert - bore
    };
    boolean chosen = selected.contains(reach.pipe());
    Color colour = chosen ? shades.selected() : pipeColour(reach);
    gc.setBackground(
        stale || reach.pipe().isExisting()
            ? shades.shaft()
            : reach.forceMain() ? shades.lift() : shades.bore());
    gc.fillPolygon(outline);
    pen(colour, chosen ? 2 : 1);
    gc.setLineStyle(stale ? SWT.LINE_DASH : SWT.LINE_SOLID);
    gc.drawPolygon(outline);
    gc.setLineStyle(SWT.LINE_SOLID);
    if (right - left > 10 * ARROW) {
      int x = (left + right) / 2;
      int invert = (leftInvert + rightInvert) / 2;
      // Above the pipe, unless even an ordinary cover is too thin at this scale.
      int y = scale.pointsPerLevel() > 3 * ARROW ? invert - bore - 2 * ARROW : invert + 2 * ARROW;
      int way = reach.forward() ? ARROW : -ARROW;
      gc.setBackground(colour);
      gc.fillPolygon(new int[] {x + way, y, x - way, y - 3, x - way, y + 3});
    }
  }

  private Color pipeColour(Reach reach) {
    if (reach.forceMain()) {
      return stale ? shades.faint() : shades.lift();
    }
    return reach.slope() < 0 ? shades.error() : stale ? shades.faint() : shades.pipe();
  }

  private void paintManhole(Station station) {
    double spacing = section.length() / section.reaches().size() * scale.pointsPerChainage();
    int least = spacing < 12 ? 0 : spacing < 40 ? 1 : 2;
    int half = Math.max(least, (int) (MANHOLE_WIDTH / 2 * scale.pointsPerChainage()));
    int x = scale.x(station.chainage());
    int top = scale.y(station.ground());
    int bottom = Double.isNaN(station.invert()) ? top + 8 : scale.y(station.invert());
    boolean chosen = selected.contains(station.manhole());
    gc.setBackground(shades.shaft());
    gc.fillRectangle(x - half, top, 2 * half, bottom - top);
    pen(chosen ? shades.selected() : half < 2 ? shades.faint() : shades.ink(), chosen ? 2 : 1);
    gc.drawRectangle(x - half, top, 2 * half, bottom - top);
    if (station.lift()) {
      gc.setBackground(shades.lift());
      gc.fillRectangle(x - 7, bottom - 9, 14, 14);
      gc.setBackground(shades.paper());
      gc.fillPolygon(new int[] {x, bottom - 7, x + 5, bottom + 2, x - 5, bottom + 2});
    } else if (station.manhole().getKind() == ManholeKind.OUTFALL) {
      gc.setBackground(shades.outfall());
      gc.fillPolygon(new int[] {x - 6, bottom, x + 6, bottom, x, bottom + 8});
    }
  }

  private void label(Station station, Labels labels) {
    int line = gc.getFontMetrics().getHeight();
    int x = scale.x(station.chainage());
    Color colour = selected.contains(station.manhole()) ? shades.selected() : shades.ink();
    if (labels.centred(station.manhole().getId(), x, scale.plot().y - line, colour)) {
      pen(shades.grid(), 1);
      gc.drawLine(x, scale.plot().y, x, Math.max(scale.plot().y, scale.y(station.ground()) - 2));
    }
    String note = note(station);
    if (!note.isEmpty()) {
      int below = scale.y(station.invert()) + 3 * ARROW;
      int above = Math.max(scale.plot().y, scale.y(station.ground()) - 3 * line / 2);
      int top = below + line <= scale.bottom() ? below : above;
      // Below, the upstream side is the clear one; above, the downstream side is.
      int aside = (flowsForward(station) == (top == below) ? -1 : 1) * gc.stringExtent(note).x / 3;
      if (labels.centred(note, x + aside, top, station.lift() ? shades.lift() : shades.ink())
          && top == below) {
        gc.drawLine(x, below - 2 * ARROW + 1, x, below);
      }
    }
  }

  private Rectangle wetWell(Station lift) {
    int top = scale.y(lift.ground());
    return new Rectangle(scale.x(lift.chainage()) - 7, top, 14, scale.y(lift.invert()) + 5 - top);
  }

  private boolean flowsForward(Station station) {
    return section.reaches().stream()
        .anyMatch(reach -> reach.forward() && reach.pipe().getTo() == station.manhole());
  }

  private String note(Station station) {
    if (station.lift()) {
      return station.fall() < 0 ? "lift " + units.length().format(-station.fall()) : "lift";
    }
    return station.fall() >= LEAST_DROP ? "drop " + units.length().format(station.fall()) : "";
  }

  private void pen(Color colour, int width) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
  }
}
