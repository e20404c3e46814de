package org.thalweg.planning.around;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Piece;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.NoDigArea;

/** Turns what lies in the ground, and the room to be left for a later system, into fines. */
public final class SurroundingsBuilder {
  /** The outer radius of a manhole, which must stay out of a no-dig area. */
  private static final double CHAMBER = 0.75;

  /** In degrees: keeps the crossing angle once coordinates are rounded. */
  private static final double ANGLE_MARGIN = 0.1;

  private final Underground underground;
  private final RuleSet rules;
  private final List<Bar> bars = new ArrayList<>();
  private final List<Surroundings.Area> areas = new ArrayList<>();
  private int owners;

  /**
   * Starts from what lies in the ground, as it was read under the {@linkplain RuleSet#binding
   * binding} rules.
   */
  public SurroundingsBuilder(Underground underground, RuleSet rules) {
    this.underground = underground;
    this.rules = rules;
    double fromManhole = rules.clearances().manholeSeparation();
    Object last = this;
    for (Piece piece : underground.pieces()) {
      BuriedLine line = piece.owner();
      owners += line.subject() == last ? 0 : 1;
      last = line.subject();
      double radius = line.diameter() / 2;
      bars.add(
          Bar.of(
              Bar.Kind.LINE,
              owners,
              piece.segment().p0,
              piece.segment().p1,
              line.gap().beside() + radius,
              fromManhole + radius));
    }
    for (Underground.Chamber chamber : underground.chambers()) {
      bars.add(
          Bar.of(Bar.Kind.MANHOLE, ++owners, chamber.place(), chamber.place(), fromManhole, 0));
    }
    for (NoDigArea area : underground.areas()) {
      Geometry shape = area.getGeometry();
      areas.add(
          new Surroundings.Area(
              area, shape.getEnvelopeInternal(), new IndexedPointInAreaLocator(shape)));
      Geometry rings = shape.getBoundary();
      for (int i = 0; i < rings.getNumGeometries(); i++) {
        add(Bar.Kind.NO_DIG, rings.getGeometryN(i), 0, CHAMBER);
      }
    }
  }

  /** Keeps the walls of pipes at a distance from a curb. */
  public void keepFree(LineString curb, double distance) {
    add(Bar.Kind.KEPT_CURB, curb, distance, 0);
  }

  /** The fines for pipes up to some diameter. */
  public Surroundings build(double widest) {
    double cosine = Math.cos(Math.toRadians(rules.clearances().crossingAngle() + ANGLE_MARGIN));
    return new Surroundings(
        bars,
        List.copyOf(areas),
        new Surroundings.Gauge(
            rules.diameters().get(0), widest, cosine, Math.cos(Math.toRadians(rules.maxTurn()))),
        Levels.of(underground, rules));
  }

  private void add(Bar.Kind kind, Geometry line, double fromPipe, double fromManhole) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(line.getCoordinates());
    owners++;
    for (int i = 1; i < points.length; i++) {
      bars.add(Bar.of(kind, owners, points[i - 1], points[i], fromPipe, fromManhole));
    }
  }
}
