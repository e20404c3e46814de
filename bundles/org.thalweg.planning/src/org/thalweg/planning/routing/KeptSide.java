package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.planning.Point;

/** The curb of a road beside which a later system is to lie. */
public final class KeptSide {
  private static final double STEP = 2;
  private static final double WIDEST_HALF = 12;

  /** How far the line may stray from the curb, in metres. */
  private static final double SMOOTHING = 0.05;

  /**
   * The kept side is the one that faces this way. A street then keeps one side from block to block,
   * and few streets run in just this direction, which would leave the choice to chance.
   */
  private static final Point FACING = new Point(Math.cos(1.1), Math.sin(1.1));

  private KeptSide() {}

  /** From the mouth of one intersection to that of the other; empty for a very short road. */
  public static Optional<LineString> of(Corridor corridor, LineString centreline) {
    Centreline road = Centreline.of(centreline);
    Point start = road.at(0);
    Point end = road.at(road.length());
    double hand =
        (end.x() - start.x()) * FACING.y() - (end.y() - start.y()) * FACING.x() >= 0 ? 1 : -1;
    List<Coordinate> curb = new ArrayList<>();
    for (double chainage = road.startMouth(corridor);
        chainage <= road.length() - road.endMouth(corridor);
        chainage += STEP) {
      Point at = road.at(chainage);
      Point behind = road.at(chainage - STEP);
      Point ahead = road.at(chainage + STEP);
      double chord = behind.distance(ahead);
      if (chord > 0 && corridor.covers(at)) {
        double ux = hand * (behind.y() - ahead.y()) / chord;
        double uy = hand * (ahead.x() - behind.x()) / chord;
        double reach = corridor.reach(at, ux, uy, WIDEST_HALF);
        curb.add(new Coordinate(at.x() + reach * ux, at.y() + reach * uy));
      }
    }
    if (curb.size() < 2) {
      return Optional.empty();
    }
    LineString line = centreline.getFactory().createLineString(curb.toArray(new Coordinate[0]));
    return Optional.of((LineString) DouglasPeuckerSimplifier.simplify(line, SMOOTHING));
  }
}
