package org.thalweg.compare.sweep;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.compare.diff.Places;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.Planner;

/** Gives the start of a run other outfalls. */
final class Outfalls {
  /** A place this close to a manhole, in metres, is that manhole as a user would type it. */
  private static final double SAME_PLACE = 1;

  private Outfalls() {}

  /** An outfall that is not wanted goes with its pipes. Locks elsewhere stay. */
  static void replace(Layout layout, List<Point> places) {
    List<Point> missing = new ArrayList<>(places);
    for (Manhole manhole : List.copyOf(layout.getManholes())) {
      boolean outfall = manhole.getKind() == ManholeKind.OUTFALL;
      boolean stays = outfall || manhole.isLocked() || manhole.isExisting();
      if (stays && missing.removeIf(at -> at.distance(Places.of(manhole)) <= SAME_PLACE)) {
        manhole.setKind(ManholeKind.OUTFALL);
        layout.getPipes().removeIf(pipe -> pipe.getFrom() == manhole);
      } else if (outfall) {
        layout.getPipes().removeIf(pipe -> pipe.getFrom() == manhole || pipe.getTo() == manhole);
        layout.getManholes().remove(manhole);
      }
    }
    layout.getCuts().clear();
    Planner.addOutfalls(layout, missing);
  }
}
