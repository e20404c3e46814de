package org.thalweg.planning.routing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.planning.Point;

/** Places about a point, to search them from the nearest outwards. */
public final class Rings {
  private static final double STEP = 0.25;
  private static final int DIRECTIONS = 48;

  private Rings() {}

  /** The places up to a distance, without the point itself. */
  public static Stream<Point> about(Point centre, double within) {
    return IntStream.range(DIRECTIONS, DIRECTIONS * (1 + (int) (within / STEP)))
        .mapToObj(
            number -> {
              double radius = STEP * Math.floorDiv(number, DIRECTIONS);
              double angle = 2 * Math.PI * number / DIRECTIONS;
              return new Point(
                  centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle));
            });
  }
}
