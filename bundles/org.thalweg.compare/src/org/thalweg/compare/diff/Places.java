package org.thalweg.compare.diff;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.planning.Point;

/** Where the parts of a layout are. */
public final class Places {
  private Places() {}

  /** The place of a manhole, or the middle of a pipe or a cut. */
  public static Point of(Identified part) {
    if (part instanceof Manhole manhole) {
      return new Point(manhole.getX(), manhole.getY());
    }
    if (part instanceof Pipe pipe) {
      Coordinate middle = Arc.of(pipe).pointAt(0.5);
      return new Point(middle.x, middle.y);
    }
    if (part instanceof Cut cut) {
      return between(cut.getHead(), cut.getAcross());
    }
    throw new IllegalArgumentException(part.getId() + " is no part of a layout");
  }

  static double distance(Identified one, Identified other) {
    return of(one).distance(of(other));
  }

  static LineSegment line(Pipe pipe) {
    return line(pipe.getFrom(), pipe.getTo());
  }

  static LineSegment line(Manhole from, Manhole to) {
    return new LineSegment(from.getX(), from.getY(), to.getX(), to.getY());
  }

  private static Point between(Manhole one, Manhole other) {
    return new Point((one.getX() + other.getX()) / 2, (one.getY() + other.getY()) / 2);
  }
}
