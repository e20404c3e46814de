package org.thalweg.workbench.views.profile;

import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.section.LongSection;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.model.Manhole;
import org.thalweg.workbench.views.common.Shades;

/** Draws the hydraulic grade line over a long section, in the colour of errors where surcharged. */
record GradePainter(GC gc, Shades shades, Scale scale, GradeLine grade) {
  private static final int PIECES = 24;
  private static final int[] DASHES = {6, 3};
  private static final int SAMPLE = 22;
  private static final int GAP = 6;

  /** The highest that the line reaches between two chainages; negative infinity if it is absent. */
  static double highest(LongSection section, GradeLine grade, double from, double to) {
    return section.reaches().stream()
        .filter(reach -> reach.end() >= from && reach.start() <= to)
        .flatMapToDouble(reach -> DoubleStream.of(grade.up(reach.pipe()), grade.down(reach.pipe())))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  void paint(LongSection section) {
    boolean drawn = false;
    gc.setClipping(scale.plot());
    gc.setLineWidth(1);
    gc.setLineDash(DASHES);
    for (Reach reach : section.reaches()) {
      if (scale.shows(reach.start(), reach.end()) && Double.isFinite(grade.up(reach.pipe()))) {
        paint(reach);
        drawn = true;
      }
    }
    if (drawn) {
      paintKey();
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setClipping((Rectangle) null);
  }

  private void paint(Reach reach) {
    Path path = new Path(gc.getDevice());
    try {
      path.moveTo(x(reach, 0), scale.exactY(grade.up(reach.pipe())));
      for (int piece = 1; piece <= PIECES; piece++) {
        double share = (double) piece / PIECES;
        path.lineTo(x(reach, share), scale.exactY(grade.along(reach.pipe(), share)));
      }
      Manhole next = reach.pipe().getTo();
      path.lineTo(x(reach, 1), scale.exactY(Math.min(grade.at(next), grade.down(reach.pipe()))));
      gc.setForeground(colour(reach));
      gc.drawPath(path);
    } finally {
      path.dispose();
    }
  }

  private Color colour(Reach reach) {
    return grade.isSurcharged(reach.pipe()) ? shades.error() : shades.ink();
  }

  private float x(Reach reach, double share) {
    double along = reach.forward() ? share : 1 - share;
    return scale.exactX(reach.start() + along * (reach.end() - reach.start()));
  }

  /** In the lower left corner, which a falling run leaves clear. */
  private void paintKey() {
    int height = gc.getFontMetrics().getHeight();
    int x = scale.plot().x + GAP;
    int top = scale.bottom() - height - 2;
    gc.setForeground(shades.ink());
    gc.drawLine(x, top + height / 2, x + SAMPLE, top + height / 2);
    gc.setForeground(shades.faint());
    gc.drawString("Grade line", x + SAMPLE + GAP, top, true);
  }
}
