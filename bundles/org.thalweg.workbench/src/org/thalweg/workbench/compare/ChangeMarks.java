package org.thalweg.workbench.compare;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.compare.diff.Change;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.figures.Mark;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** How the differences between two plans are drawn. */
final class ChangeMarks {
  private ChangeMarks() {}

  static Mark of(Change change) {
    Identified latest = change.after().or(change::before).orElseThrow();
    LineSegment now = line(latest);
    double bulge = latest instanceof Pipe pipe ? pipe.getBulge() : 0;
    Coordinate here = now.midPoint();
    Coordinate was = change.before().map(part -> line(part).midPoint()).orElse(here);
    LineSegment point = new LineSegment(here, here);
    return switch (change.kind()) {
      case MANHOLE_ADDED -> new Mark(Mark.Kind.MANHOLE_ADDED, point);
      case MANHOLE_REMOVED -> new Mark(Mark.Kind.MANHOLE_REMOVED, point);
      case MANHOLE_MOVED -> new Mark(Mark.Kind.MANHOLE_MOVED, new LineSegment(was, here));
      case OUTFALL_ADDED, LIFT_STATION_ADDED -> new Mark(Mark.Kind.WORKS_ADDED, point);
      case OUTFALL_REMOVED, LIFT_STATION_REMOVED -> new Mark(Mark.Kind.WORKS_REMOVED, point);
      case PIPE_ADDED -> new Mark(Mark.Kind.PIPE_ADDED, now, bulge);
      case PIPE_REMOVED -> new Mark(Mark.Kind.PIPE_REMOVED, now, bulge);
      case PIPE_BENT -> new Mark(Mark.Kind.PIPE_BENT, now, bulge);
      case FLOW_REVERSED -> new Mark(Mark.Kind.FLOW_REVERSED, now, bulge);
      case SIZE_CHANGED -> new Mark(Mark.Kind.SIZE_CHANGED, now, bulge);
      case DEPTH_CHANGED -> new Mark(Mark.Kind.DEPTH_CHANGED, now, bulge);
      case CUT_ADDED -> new Mark(Mark.Kind.CUT_ADDED, point);
      case CUT_REMOVED -> new Mark(Mark.Kind.CUT_REMOVED, point);
      case CUT_MOVED -> new Mark(Mark.Kind.CUT_MOVED, new LineSegment(was, here));
    };
  }

  private static LineSegment line(Identified part) {
    if (part instanceof Manhole manhole) {
      return new LineSegment(Places.of(manhole), Places.of(manhole));
    }
    return part instanceof Pipe pipe ? Places.of(pipe) : Places.of((Cut) part);
  }
}
