package org.thalweg.editor.figures;

import java.util.EnumSet;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The marks of a comparison: either those that lie under the layout, or those on top of it. */
final class MarksFigure extends Overlay {
  private static final Set<Mark.Kind> UNDER =
      EnumSet.of(
          Mark.Kind.ROUTE,
          Mark.Kind.PIPE_ADDED,
          Mark.Kind.PIPE_REMOVED,
          Mark.Kind.SIZE_CHANGED,
          Mark.Kind.PIPE_BENT,
          Mark.Kind.DEPTH_CHANGED);

  /** In points: the radius from which marks have their full weight. Far out they are finer. */
  private static final int FULL_RADIUS = 5;

  /** In points. */
  private static final int LEAST_FAR_MOVE = 3;

  private final boolean under;

  MarksFigure(Scene scene, boolean under) {
    super(scene);
    this.under = under;
  }

  @Override
  void paint(Pen pen) {
    int radius = scene.manholeRadius() + (scene.manholeRadius() > 1 ? 3 : 2);
    for (Mark mark : scene.marks()) {
      if (UNDER.contains(mark.kind()) == under) {
        ScreenArc line = new ScreenArc(scene.camera().toScreen(mark.line()), mark.bulge());
        if (pen.sees(line) && !isTooSlight(mark.kind(), line)) {
          draw(pen, mark.kind(), line, radius);
        }
      }
    }
  }

  /**
   * Nearly every manhole moves a little between two runs. Far out, the marks would hide all else.
   */
  private boolean isTooSlight(Mark.Kind kind, ScreenArc line) {
    return kind == Mark.Kind.MANHOLE_MOVED
        && scene.manholeRadius() == 0
        && line.length() < LEAST_FAR_MOVE;
  }

  /** The line is on the screen, and the radius is that of a ring round a manhole. */
  static void draw(Pen pen, Mark.Kind kind, LineSegment line, int radius) {
    draw(pen, kind, new ScreenArc(line, 0), radius);
  }

  private static void draw(Pen pen, Mark.Kind kind, ScreenArc course, int radius) {
    LineSegment line = course.chord();
    int weight = weight(radius);
    switch (kind) {
      case ROUTE -> pen.stroke(Ink.ROUTE, 13).line(course);
      case PIPE_ADDED -> pen.stroke(Ink.SKETCH, 2 * weight + 2).line(course);
      case PIPE_REMOVED -> pen.stroke(Ink.PROBLEM, 2).dashed().line(course);
      case PIPE_BENT -> pen.stroke(Ink.SKETCH, 2 * weight + 2).dashed().line(course);
      case SIZE_CHANGED -> stripe(pen.stroke(Ink.PIPE, weight + 1), course, weight + 1);
      case DEPTH_CHANGED -> stripe(pen.stroke(Ink.DEPTH, weight + 1), course, -weight - 1);
      case MANHOLE_ADDED -> pen.stroke(Ink.SKETCH, 2).ring(line.p1, radius);
      case MANHOLE_REMOVED -> cross(pen.stroke(Ink.PROBLEM, 2), line.p0, Math.max(3, radius - 1));
      case WORKS_ADDED -> pen.stroke(Ink.SKETCH, 2).ring(line.p1, 2 * radius + 5);
      case WORKS_REMOVED -> pen.stroke(Ink.PROBLEM, 2).dashed().ring(line.p0, 2 * radius + 5);
      case CUT_ADDED -> box(pen.stroke(Ink.SKETCH, 2), line.p1, radius);
      case CUT_REMOVED -> box(pen.stroke(Ink.PROBLEM, 2), line.p0, radius);
      case MANHOLE_MOVED -> move(pen, line, Ink.LIFT_STATION, radius);
      case CUT_MOVED -> move(pen, line, Ink.CUT, radius);
      case FLOW_REVERSED ->
          pen.fill(Ink.REVERSED)
              .arrow(
                  course.tangent(pen).midPoint(),
                  course.tangent(pen).angle(),
                  2 * radius + 1,
                  2 * radius + 1);
    }
  }

  private static int weight(int radius) {
    return radius < FULL_RADIUS ? 1 : 2;
  }

  private static void stripe(Pen pen, ScreenArc line, int offset) {
    if (line.length() > 0) {
      line.pieces().forEach(piece -> pen.line(piece.offset(offset)));
    }
  }

  private static void box(Pen pen, Coordinate at, int reach) {
    pen.frame(at.x - reach, at.y - reach, 2 * reach, 2 * reach);
  }

  private static void cross(Pen pen, Coordinate at, int reach) {
    pen.line(at.x - reach, at.y - reach, at.x + reach, at.y + reach);
    pen.line(at.x - reach, at.y + reach, at.x + reach, at.y - reach);
  }

  /** A dot at the old place, tied to a diamond round a manhole's new one or a box round a cut's. */
  private static void move(Pen pen, LineSegment line, Ink ink, int radius) {
    pen.stroke(ink, 1).line(line);
    if (pen.sees(line.p0)) {
      pen.fill(ink).disc(line.p0, weight(radius));
    }
    if (!pen.sees(line.p1)) {
      return;
    }
    double x = line.p1.x;
    double y = line.p1.y;
    pen.stroke(ink, weight(radius));
    if (ink == Ink.CUT) {
      box(pen, line.p1, radius);
    } else {
      int reach = radius + 1;
      for (int side : new int[] {-reach, reach}) {
        pen.line(x + side, y, x, y + reach);
        pen.line(x + side, y, x, y - reach);
      }
    }
  }
}
