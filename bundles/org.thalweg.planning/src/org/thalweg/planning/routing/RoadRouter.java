package org.thalweg.planning.routing;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.LocalPlacement;

/**
 * The routes of one road. Tables throw {@link RoutingException} if the solver misbehaves, and
 * OperationCanceledException if it is cancelled.
 */
public final class RoadRouter {
  public RoadRouter(
      Corridor corridor,
      LineString centreline,
      List<Point> from,
      List<Point> to,
      RoutingRules rules,
      LocalPlacement solver,
      SolveContext context) {}

  /** Why no pipe can pass along this road, as a sentence that names the place; usually empty. */
  public Optional<String> obstacle() {
    throw new UnsupportedOperationException();
  }

  public RouteTable through() {
    throw new UnsupportedOperationException();
  }

  /** The first link is the gap, and the pipeline drains to the road's end. */
  public RouteTable cutAtFrom() {
    throw new UnsupportedOperationException();
  }

  /** The last link is the gap, and the pipeline drains to the road's start. */
  public RouteTable cutAtTo() {
    throw new UnsupportedOperationException();
  }

  /** Two heads about a distance along the centreline; empty where there is no room for them. */
  public Optional<Route> cutAt(int i, int j, double chainage) {
    throw new UnsupportedOperationException();
  }
}
