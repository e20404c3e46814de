package org.thalweg.planning.layout;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Route;

/**
 * The manholes of one road, with the ground level at each. Immutable, and compared by identity.
 * Link k joins points k and k + 1, and is a pipe unless it is the gap.
 */
public final class Run {
  private final Route route;
  private final double[] ground;
  private final double cut;
  private final double fine;
  private volatile @Nullable List<Point> unreached;

  Run(Route route, double[] ground, double cut, double fine) {
    this.fine = fine;
    this.route = route;
    this.ground = ground;
    this.cut = cut;
  }

  public Route route() {
    return route;
  }

  /** The chainage about which the road is cut; NaN if it is not. */
  public double cut() {
    return cut;
  }

  /** What it costs on top of its design, for coming too near other things in the ground. */
  public double fine() {
    return fine;
  }

  public int gap() {
    return route.gap();
  }

  /** The number of the last point, which is also the number of links. */
  public int last() {
    return ground.length - 1;
  }

  public Point point(int index) {
    return route.points().get(index);
  }

  public double ground(int index) {
    return ground[index];
  }

  /** The points of its road that it does not serve, which are worked out when first asked for. */
  List<Point> unreached(Function<Route, List<Point>> measure) {
    List<Point> known = unreached;
    if (known == null) {
      known = measure.apply(route);
      unreached = known;
    }
    return known;
  }
}
