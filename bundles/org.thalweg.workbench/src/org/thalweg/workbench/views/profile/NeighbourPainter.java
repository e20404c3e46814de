package org.thalweg.workbench.views.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.SectionNeighbours;
import org.thalweg.engineering.section.SectionNeighbours.Beside;
import org.thalweg.engineering.section.SectionNeighbours.Crossed;
import org.thalweg.engineering.units.Units;
import org.thalweg.workbench.views.common.Shades;

/** Draws on a long section the lines that it crosses, and in outline the sewer that runs beside. */
record NeighbourPainter(
    GC gc,
    Shades shades,
    Scale scale,
    LongSection section,
    SectionNeighbours neighbours,
    Units units) {
  /** In points: a crossing is seen end on, and would be a sliver at the scale of chainage. */
  private static final int LEAST_SIZE = 7;

  private static final int[] DOTS = {2, 2};
  private static final int SAMPLE = 22;
  private static final int GAP = 6;
  private static final int TINT = 45;

  /** What is crossed within some points of a place, for a tool tip. */
  static Optional<String> describe(SectionNeighbours neighbours, Scale scale, int x, Units units) {
    return neighbours.crossed().stream()
        .filter(each -> Math.abs(scale.x(each.chainage()) - x) <= LEAST_SIZE / 2)
        .map(
            each ->
                "Crosses "
                    + each.line().title()
                    + "\nSize "
                    + units.diameter().format(each.line().diameter())
                    + "\nInvert "
                    + units.level().format(each.invert())
                    + (Double.isNaN(each.clearance())
                        ? ""
                        : "\nClearance " + units.level().format(each.clearance()))
                    + (each.line().assumption().isEmpty()
                        ? ""
                        : "\nAssumed: " + each.line().assumption()))
        .reduce((one, other) -> one + "\n\n" + other);
  }

  void paint() {
    gc.setClipping(scale.plot());
    gc.setLineWidth(1);
    gc.setForeground(shades.faint());
    gc.setLineDash(DOTS);
    neighbours.beside().stream()
        .filter(each -> scale.shows(each.start(), each.end()))
        .forEach(this::paint);
    if (!neighbours.beside().isEmpty()) {
      paintKey();
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    List<Crossed> inView =
        neighbours.crossed().stream()
            .filter(each -> scale.shows(each.chainage(), each.chainage()))
            .sorted(Comparator.comparing(each -> !each.isTooClose()))
            .toList();
    Labels labels = new Labels(gc, scale.plot().x, scale.right());
    inView.forEach(each -> labels.reserve(paint(each)));
    inView.forEach(each -> label(each, labels));
    gc.setClipping((Rectangle) null);
  }

  private void paint(Beside pipe) {
    int left = scale.x(pipe.start());
    int right = scale.x(pipe.end());
    double diameter = pipe.line().diameter();
    gc.setBackground(shades.faint());
    gc.setAlpha(TINT);
    gc.fillPolygon(
        new int[] {
          left, scale.y(pipe.startInvert()),
          right, scale.y(pipe.endInvert()),
          right, scale.y(pipe.endInvert() + diameter),
          left, scale.y(pipe.startInvert() + diameter)
        });
    gc.setAlpha(255);
    for (double rise : new double[] {0, diameter}) {
      gc.drawLine(
          left, scale.y(pipe.startInvert() + rise), right, scale.y(pipe.endInvert() + rise));
    }
  }

  /** Returns the room that it takes. A level that is only assumed is left hollow. */
  private Rectangle paint(Crossed crossing) {
    Rectangle box = box(crossing);
    gc.setBackground(crossing.line().assumption().isEmpty() ? colour(crossing) : shades.paper());
    gc.setForeground(colour(crossing));
    gc.fillOval(box.x, box.y, box.width, box.height);
    gc.drawOval(box.x, box.y, box.width, box.height);
    return box;
  }

  /** On the side away from the section's own pipe, where there is room. */
  private void label(Crossed crossing, Labels labels) {
    Rectangle box = box(crossing);
    int line = gc.getFontMetrics().getHeight();
    int top = crossing.passedOver() ? box.y + box.height + 1 : box.y - line - 1;
    String id = crossing.line().subject().getId();
    String clear =
        crossing.clearance() < 0 ? "clash" : units.length().format(crossing.clearance()) + " clear";
    String whole = id + ", " + clear;
    int x = scale.x(crossing.chainage());
    top = Math.min(top, scale.bottom() - line);
    if (Double.isNaN(crossing.clearance())
        || !labels.centred(whole, offManholes(x, whole), top, colour(crossing))) {
      labels.centred(id, offManholes(x, id), top, colour(crossing));
    }
  }

  /** The middle of a label. Most crossings lie beside a manhole, which would strike it through. */
  private int offManholes(int x, String text) {
    int half = gc.stringExtent(text).x / 2 + GAP;
    return section.stations().stream()
        .map(station -> scale.x(station.chainage()))
        .filter(shaft -> Math.abs(shaft - x) < half)
        .min(Comparator.comparingInt(shaft -> Math.abs(shaft - x)))
        .map(shaft -> x < shaft ? shaft - half : shaft + half)
        .orElse(x);
  }

  private Rectangle box(Crossed crossing) {
    double diameter = crossing.line().diameter();
    int width = Math.max(LEAST_SIZE, (int) (diameter * scale.pointsPerChainage()));
    int height = Math.max(LEAST_SIZE - 2, (int) (diameter * scale.pointsPerLevel()));
    return new Rectangle(
        scale.x(crossing.chainage()) - width / 2,
        scale.y(crossing.invert() + diameter / 2) - height / 2,
        width,
        height);
  }

  private Color colour(Crossed crossing) {
    return crossing.isTooClose() ? shades.error() : shades.faint();
  }

  /** In the upper right corner, which a falling run leaves clear. */
  private void paintKey() {
    String text = "Other system";
    int left = scale.right() - GAP - gc.stringExtent(text).x;
    int middle = scale.plot().y + 2 + gc.getFontMetrics().getHeight() / 2;
    gc.drawLine(left - GAP - SAMPLE, middle - 2, left - GAP, middle - 2);
    gc.drawLine(left - GAP - SAMPLE, middle + 2, left - GAP, middle + 2);
    gc.drawString(text, left, scale.plot().y + 2, true);
  }
}
