package org.thalweg.editor.figures;

import org.locationtech.jts.geom.Coordinate;

/** The marks of the plan, each about a point of the screen. The legend shows the same ones. */
final class Symbols {
  /** In points: how far the larger mark of a problem reaches. */
  static final int PROBLEM_REACH = 14;

  private static final double UP = -Math.PI / 2;

  private Symbols() {}

  static void manhole(Pen pen, Coordinate at, int radius, boolean existing) {
    pen.fill(Ink.SYMBOL).disc(at, radius);
    if (!existing) {
      pen.fill(Ink.PAPER).disc(at, radius - 1);
    }
  }

  static void outfall(Pen pen, Coordinate at) {
    pen.fill(Ink.PAPER).disc(at, 8);
    pen.stroke(Ink.OUTFALL, 2).ring(at, 8);
    pen.fill(Ink.OUTFALL).arrow(new Coordinate(at.x, at.y + 1), -UP, 9, 10);
  }

  /** The bands of a force main, over a pipe of some width. */
  static void forceMain(Pen pen, ScreenArc line, int width) {
    pen.stroke(Ink.LIFT_STATION, width + 2).dashed().line(line);
  }

  static void liftStation(Pen pen, Coordinate at) {
    pen.fill(Ink.LIFT_STATION).square(at, 7);
    pen.fill(Ink.PAPER).arrow(new Coordinate(at.x, at.y - 0.5), UP, 9, 10);
  }

  /** The angle is that of the gap. */
  static void cut(Pen pen, Coordinate at, double angle, boolean large) {
    double x = Math.cos(angle);
    double y = Math.sin(angle);
    int half = large ? 6 : 3;
    pen.stroke(Ink.CUT, large ? 2 : 1);
    for (double along : large ? new double[] {-2, 2} : new double[] {0}) {
      double centreX = at.x + along * x;
      double centreY = at.y + along * y;
      pen.line(centreX - half * y, centreY + half * x, centreX + half * y, centreY - half * x);
    }
  }

  static void padlock(Pen pen, Coordinate at) {
    pen.fill(Ink.PAPER).box(at.x - 5, at.y - 6, 11, 13);
    pen.stroke(Ink.SYMBOL, 1).ring(new Coordinate(at.x, at.y - 2), 3);
    pen.fill(Ink.SYMBOL).box(at.x - 4, at.y - 1, 9, 7);
  }

  static void handle(Pen pen, Coordinate at) {
    pen.fill(Ink.SYMBOL).square(at, 4);
    pen.fill(Ink.SELECTION).square(at, 3);
  }

  /** A ring round the place, and a badge on it. */
  static void problem(Pen pen, Coordinate at, Ink ink, boolean large) {
    pen.stroke(ink, 2).ring(at, large ? 11 : 5);
    if (large) {
      Coordinate badge = new Coordinate(at.x + 9, at.y - 9);
      pen.fill(ink).disc(badge, 6);
      pen.fill(Ink.PAPER).box(badge.x - 0.5, badge.y - 4, 2, 5);
      pen.box(badge.x - 0.5, badge.y + 3, 2, 2);
    }
  }
}
