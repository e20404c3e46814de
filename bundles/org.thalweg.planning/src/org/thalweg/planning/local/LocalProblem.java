package org.thalweg.planning.local;

import java.util.List;
import org.thalweg.planning.Point;

/** Where a pipeline starts, where it may run, and how far apart its manholes may stand. */
public record LocalProblem(Conduit conduit, Place source, Spacing spacing) {
  /**
   * Whether a pipeline runs from the source to a target in the road, with no pipe too long and no
   * two manholes too close.
   */
  public boolean allows(Pipeline pipeline, Place target) {
    List<Point> manholes = pipeline.manholes();
    if (!manholes.get(0).equals(source.point())
        || !manholes.get(pipeline.pipes()).equals(target.point())) {
      return false;
    }
    for (int i = 1; i < manholes.size(); i++) {
      Point from = manholes.get(i - 1);
      Point to = manholes.get(i);
      if (!spacing.allows(from.distance(to)) || !conduit.inRoad(from, to)) {
        return false;
      }
    }
    return spacing.separates(manholes);
  }
}
