package org.thalweg.editor.commands;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** Splits a pipe at a new manhole. Both halves keep the pipe's locks and its radius. */
final class InsertManhole implements Operation {
  private final Draft draft;
  private final Pipe pipe;
  private final Manhole manhole;
  private final Arc course;
  private final double fraction;

  /** The manhole stands at the point of the pipe that is nearest to the given one. */
  InsertManhole(Draft draft, Pipe pipe, Coordinate near) throws Refusal {
    this.draft = draft;
    this.pipe = pipe;
    course = Arc.of(pipe);
    fraction = course.shareNearest(near.x, near.y);
    manhole = draft.planManhole(course.pointAt(fraction), ManholeKind.MANHOLE);
  }

  @Override
  public List<Stroke> sketch() {
    return List.of(
        Stroke.pipe(course.part(0, fraction), pipe.isOutlet()),
        Stroke.pipe(course.part(fraction, 1), pipe.isOutlet()));
  }

  @Override
  public List<Identified> apply() {
    Pipe lower = draft.addPipe(draft.add(manhole), pipe.getTo());
    pipe.setTo(manhole);
    pipe.setBulge(course.part(0, fraction).bulge());
    lower.setBulge(course.part(fraction, 1).bulge());
    lower.setOutlet(pipe.isOutlet());
    lower.setExisting(pipe.isExisting());
    lower.setLockedDiameter(pipe.getLockedDiameter());

    Double up = pipe.getLockedInvertUp();
    Double down = pipe.getLockedInvertDown();
    lower.setLockedInvertDown(down);
    pipe.setLockedInvertDown(null);
    // A new pipe needs a drop at the manhole, so only a built one has its level there fixed.
    if (pipe.isExisting() && up != null && down != null) {
      double between = up + fraction * (down - up);
      pipe.setLockedInvertDown(between);
      lower.setLockedInvertUp(between);
    }
    return List.of(manhole);
  }
}
