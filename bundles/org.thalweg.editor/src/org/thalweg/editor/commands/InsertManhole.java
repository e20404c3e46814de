package org.thalweg.editor.commands;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;

/** Splits a pipe at a new manhole. Both halves keep the pipe's locks. */
final class InsertManhole implements Operation {
  private final Draft draft;
  private final Pipe pipe;
  private final Manhole manhole;
  private final double fraction;

  /** The manhole stands at the point of the pipe that is nearest to the given one. */
  InsertManhole(Draft draft, Pipe pipe, Coordinate near) throws Refusal {
    this.draft = draft;
    this.pipe = pipe;
    LineSegment line = Places.of(pipe);
    fraction = line.segmentFraction(near);
    manhole = draft.planManhole(line.pointAlong(fraction), ManholeKind.MANHOLE);
  }

  @Override
  public List<Stroke> sketch() {
    return List.of(
        Stroke.pipe(Places.of(pipe.getFrom()), Places.of(manhole), pipe.isOutlet()),
        Stroke.pipe(Places.of(manhole), Places.of(pipe.getTo()), pipe.isOutlet()));
  }

  @Override
  public List<Identified> apply() {
    Pipe lower = draft.addPipe(draft.add(manhole), pipe.getTo());
    pipe.setTo(manhole);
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
