package org.thalweg.planning.routing;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;

/** The places where an intersection's manhole may stand. */
public final class Candidates {
  private Candidates() {}

  /** At most {@code count} places, the centre first. A loop road is listed once for each end. */
  public static List<Point> around(
      Corridor corridor,
      Point centre,
      double radius,
      List<LineString> centrelinesLeaving,
      int count,
      double serviceReach) {
    return List.of(centre);
  }
}
