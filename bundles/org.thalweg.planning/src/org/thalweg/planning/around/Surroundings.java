package org.thalweg.planning.around;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.thalweg.model.NoDigArea;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Route;

/**
 * What a layout should keep away from in plan, as fines. A fine is counted in manholes, and grows
 * with the shortfall, so that a street with no legal way still gets the least bad one. Immutable,
 * and safe to ask from any thread.
 */
public final class Surroundings {
  /** The least fine for entering a no-dig area. No sum of other fines on one road reaches it. */
  public static final double BARRED = 10_000;

  /** Nothing to keep away from. */
  public static final Surroundings NONE =
      new Surroundings(List.of(), List.of(), new Gauge(0, 0, 0, -1), Levels.NONE);

  /** Keeps a limit once coordinates are rounded, in metres. */
  static final double MARGIN = 0.005;

  /** So many bars are quicker to read than to search. */
  private static final int FEW = 100;

  /** Lying on a line is fined this many times more than a hair too near, on top of that. */
  private static final double STEEPNESS = 3;

  /** In manholes: about what it costs to ease a turn that is too sharp, where room is short. */
  private static final double SHARP_TURN = 4;

  /** The share of a fine that is due where only a pipe wider than the narrowest is too near. */
  private static final double TIGHT = 0.3;

  /**
   * The pipes that are to be laid.
   *
   * @param narrowest the smallest diameter
   * @param widest the largest that is expected
   * @param crossingCosine a pipe that is more aligned with a line than this runs beside it
   * @param turnCosine that of the greatest turn in a manhole
   */
  record Gauge(double narrowest, double widest, double crossingCosine, double turnCosine) {}

  /** A no-dig area, and the means to ask what is inside. */
  record Area(NoDigArea model, Envelope box, PointOnGeometryLocator inside) {}

  /** In order of owner. */
  private final Bar[] bars;

  private final Envelope[] boxes;
  private final List<Area> areas;
  private final Gauge gauge;
  private final Levels levels;
  private final HPRtree index = new HPRtree();

  Surroundings(List<Bar> bars, List<Area> areas, Gauge gauge, Levels levels) {
    this.bars = bars.toArray(new Bar[0]);
    this.areas = areas;
    this.gauge = gauge;
    this.levels = levels;
    boxes = new Envelope[this.bars.length];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = this.bars[i].reach(gauge.widest);
      index.insert(boxes[i], i);
    }
    index.build();
  }

  public boolean isEmpty() {
    return bars.length == 0 && areas.isEmpty();
  }

  /** What the design must keep clear of. */
  public Levels levels() {
    return levels;
  }

  /** The no-dig areas. */
  public List<NoDigArea> areas() {
    return areas.stream().map(Area::model).toList();
  }

  /** Whether a side of some street is to be left free. */
  public boolean keepsRoom() {
    return Arrays.stream(bars).anyMatch(bar -> bar.kind() == Bar.Kind.KEPT_CURB);
  }

  /** Only what the rules demand, without the room that is to be left free. */
  public Surroundings binding() {
    return new Surroundings(
        Arrays.stream(bars).filter(bar -> bar.kind() != Bar.Kind.KEPT_CURB).toList(),
        areas,
        gauge,
        levels);
  }

  /** The part that bears on a box. Its questions are quicker, and hold only inside the box. */
  public Surroundings inBox(Envelope box) {
    if (isEmpty()) {
      return this;
    }
    List<Integer> found = new ArrayList<>();
    index.query(box, number -> found.add((Integer) number));
    Collections.sort(found);
    return new Surroundings(
        found.stream().map(number -> bars[number]).toList(),
        areas.stream().filter(area -> area.box.intersects(box)).toList(),
        gauge,
        levels);
  }

  /** The part that bears on all within a distance of a point. */
  public Surroundings near(Point at, double distance) {
    return isEmpty()
        ? this
        : inBox(
            new Envelope(
                at.x() - distance, at.x() + distance, at.y() - distance, at.y() + distance));
  }

  /** The fine for a route's pipes and manholes, its two ends included. */
  public double route(Route route) {
    if (isEmpty()) {
      return 0;
    }
    List<Point> points = route.points();
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    for (int link = 0; route.isCurved() && link + 1 < points.size(); link++) {
      box.expandToInclude(route.arc(link).line().getEnvelopeInternal());
    }
    Surroundings local = bars.length > FEW ? inBox(box) : this;
    double fine = local.manhole(points.get(0));
    for (int link = 0; link + 1 < points.size(); link++) {
      fine += local.manhole(points.get(link + 1));
      fine += link == route.gap() ? 0 : local.link(route, link);
    }
    return fine;
  }

  /** A curved pipe is fined as the worst of its pieces. */
  private double link(Route route, int link) {
    if (route.bulge(link) == 0) {
      return pipe(route.points().get(link), route.points().get(link + 1));
    }
    Coordinate[] course = route.arc(link).line().getCoordinates();
    double worst = 0;
    for (int i = 1; i < course.length; i++) {
      Point from = new Point(course[i - 1].x, course[i - 1].y);
      worst = Math.max(worst, pipe(from, new Point(course[i].x, course[i].y)));
    }
    return worst;
  }

  /** The fine for a straight pipe, without its manholes. It reads every bar. */
  public double pipe(Point a, Point b) {
    Envelope box = new Envelope(a.x(), b.x(), a.y(), b.y());
    double length = a.distance(b);
    double ux = (b.x() - a.x()) / length;
    double uy = (b.y() - a.y()) / length;
    double sum = 0;
    double worst = 0;
    for (int i = 0; i < bars.length; i++) {
      Bar bar = bars[i];
      if (boxes[i].intersects(box)
          && !(bar.kind().mayBeCrossed && bar.alignment(ux, uy) <= gauge.crossingCosine)) {
        worst = Math.max(worst, pipeFine(bar, bar.distance(a, b)));
      }
      if (i + 1 == bars.length || bars[i + 1].owner() != bar.owner()) {
        sum += worst;
        worst = 0;
      }
    }
    return sum;
  }

  /** The fine for the turn in a manhole between two others. A detour could easily be too sharp. */
  public double turn(Point before, Point at, Point after) {
    double dot =
        (at.x() - before.x()) * (after.x() - at.x()) + (at.y() - before.y()) * (after.y() - at.y());
    return gauge.turnCosine > -1
            && dot < gauge.turnCosine * before.distance(at) * at.distance(after)
        ? SHARP_TURN
        : 0;
  }

  /** The fine for a manhole. It reads every bar. */
  public double manhole(Point at) {
    double worst = 0;
    for (int i = 0; i < bars.length; i++) {
      if (bars[i].fromManhole() > 0 && boxes[i].contains(at.x(), at.y())) {
        double least = bars[i].fromManhole() + MARGIN;
        double lack = least - bars[i].distance(at);
        worst = lack > 0 ? Math.max(worst, bars[i].kind().fine * (1 + lack / least)) : worst;
      }
    }
    Coordinate place = new Coordinate(at.x(), at.y());
    for (Area area : areas) {
      if (area.box.contains(place) && area.inside.locate(place) != Location.EXTERIOR) {
        return 2 * BARRED;
      }
    }
    return worst;
  }

  /**
   * Whether a manhole may stand at a point, and the widest pipe run through it in any direction.
   */
  public boolean isClear(Point at) {
    return manhole(at) == 0
        && Arrays.stream(bars).allMatch(bar -> pipeFine(bar, bar.distance(at)) == 0);
  }

  private double pipeFine(Bar bar, double distance) {
    double room = 2 * (distance - bar.fromPipe() - MARGIN);
    if (room >= gauge.widest) {
      return 0;
    }
    double lack = (gauge.widest - room) / (gauge.widest + 2 * (bar.fromPipe() + MARGIN));
    boolean tight = room >= gauge.narrowest;
    // A tight way past a no-dig area is open, like one past a line.
    return tight
        ? Math.min(bar.kind().fine, Bar.Kind.LINE.fine) * (TIGHT + lack)
        : bar.kind().fine * (1 + STEEPNESS * lack);
  }
}
