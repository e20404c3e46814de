package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.query.Arc;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Spacing;

/**
 * Lays a pipeline of arcs and straight pipes in place of one that has more pipes. Manholes may
 * stand in a few lanes across the road, at stations along the old pipeline. Each further pipe goes
 * out from the places that the last one could take furthest. Thread safe.
 */
public final class ArcRouter {
  /** How many places are kept after each pipe. */
  private static final int BEAM = 24;

  /** Keeps lengths inside their limits once coordinates are rounded, in metres. */
  private static final double MARGIN = 0.002;

  /** The least that a pipeline can be, as a share of the old one's length. */
  private static final double SHORTEST = 0.95;

  /** The longest pipe, as a share of the mean, in the tries at an even spacing. */
  private static final double[] EVENNESS = {1.1, 1.3, 1.6};

  private static final double[] FIRST_LOOKS = {0.5, 0.25, 0.75};

  private final Corridor corridor;
  private final Spacing spacing;
  private final double minRadius;
  private final double maxTurn;

  /** A manhole at a station, and the pipe that leads to it from the one before. */
  private record Reached(Point at, int station, Arc pipe, @Nullable Reached before) {}

  /**
   * What the ends of a pipeline ask of it.
   *
   * @param start takes the heading of the first pipe at its start, in radians
   * @param end takes that of the last pipe at its end
   */
  public record Ends(DoublePredicate start, DoublePredicate end) {
    public static final Ends FREE = new Ends(heading -> true, heading -> true);
  }

  public ArcRouter(Corridor corridor, RuleSet rules, double maxSpacing) {
    this.corridor = corridor;
    spacing = new Spacing(rules.minSeparation() + MARGIN, maxSpacing - MARGIN);
    minRadius = rules.alignment().minRadius();
    maxTurn = Math.toRadians(rules.binding().maxTurn());
  }

  /** The pipeline of fewest pipes found between the ends of an uncut one, if that has more. */
  public Optional<Route> shorten(Route old, Ends ends) {
    int oldPipes = old.points().size() - 1;
    int fewest = spacing.pipesFor(SHORTEST * old.length());
    if (fewest >= oldPipes) {
      return Optional.empty();
    }
    Lanes lanes = new Lanes(corridor, old, spacing.most());
    Optional<Route> found = lay(lanes, oldPipes - 1, spacing.most(), ends);
    int pipes = found.map(route -> route.points().size() - 1).orElse(0);
    for (int i = 0; pipes > 1 && i < EVENNESS.length; i++) {
      double longest = EVENNESS[i] * old.length() / pipes;
      Optional<Route> even = longest < spacing.most() ? lay(lanes, pipes, longest, ends) : found;
      if (even.isPresent()) {
        return even;
      }
    }
    return found;
  }

  private Optional<Route> lay(Lanes lanes, int mostPipes, double longest, Ends ends) {
    Point start = lanes.at(0).get(0);
    List<Reached> beam = List.of(new Reached(start, 0, arc(start, start, 0), null));
    int stride = (int) Math.ceil(longest / SHORTEST / lanes.step());
    for (int left = mostPipes - 1; left >= 0 && !beam.isEmpty(); left--) {
      List<Reached> next = new ArrayList<>();
      int nearest = Math.max(beam.get(0).station + 1, lanes.last() - left * stride);
      int furthest = Math.min(lanes.last(), beam.get(0).station + stride);
      for (int station = furthest; station >= nearest && next.size() < BEAM; station--) {
        for (Point place : lanes.at(station)) {
          reach(beam, lanes, new Target(place, station, longest, ends)).ifPresent(next::add);
        }
        if (station == lanes.last() && !next.isEmpty()) {
          return Optional.of(trace(next.get(0)));
        }
      }
      beam = next;
    }
    return Optional.empty();
  }

  /** A place that the next pipe may go to, and the limits on that pipe. */
  private record Target(Point at, int station, double longest, Ends ends) {}

  /** A straight pipe if there is one, or else an arc through a lane half way. */
  private Optional<Reached> reach(List<Reached> beam, Lanes lanes, Target target) {
    boolean isEnd = target.station == lanes.last();
    for (boolean curved : new boolean[] {false, true}) {
      for (Reached from : beam) {
        double chord = from.at.distance(target.at);
        if (chord < spacing.least() || chord > target.longest) {
          continue;
        }
        List<Point> halfWay = lanes.at((from.station + target.station) / 2);
        for (double bulge : curved ? bulges(from.at, halfWay, target.at) : new double[] {0}) {
          Arc pipe = arc(from.at, target.at, bulge);
          if (pipe.length() <= target.longest
              && (from.before == null
                  ? target.ends.start.test(pipe.headingAt(0))
                  : from.pipe.turnInto(pipe) <= maxTurn)
              && (!isEnd || target.ends.end.test(pipe.headingAt(1)))
              && isCovered(pipe)) {
            return Optional.of(new Reached(target.at, target.station, pipe, from));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Of the arcs through each of some points, eased to a legal radius in whole metres. */
  private double[] bulges(Point from, List<Point> through, Point to) {
    double chord = from.distance(to);
    double tightest = Arc.bulgeOf(chord, minRadius);
    return through.stream()
        .filter(point -> !point.equals(from) && !point.equals(to))
        .mapToDouble(point -> Arc.through(place(from), place(point), place(to)).bulge())
        .filter(bulge -> Math.abs(bulge) * chord > Arc.FLATNESS)
        .map(
            bulge -> {
              double radius = arc(from, to, Math.min(tightest, Math.abs(bulge))).radius();
              double round = Math.max(minRadius, Math.ceil(radius - MARGIN));
              return Math.copySign(Arc.bulgeOf(chord, round), bulge);
            })
        .distinct()
        .toArray();
  }

  private boolean isCovered(Arc pipe) {
    for (double share : FIRST_LOOKS) {
      if (!corridor.covers(point(pipe.pointAt(share)))) {
        return false;
      }
    }
    Coordinate[] course = pipe.line().getCoordinates();
    for (int i = 1; i < course.length; i++) {
      if (!corridor.covers(point(course[i - 1]), point(course[i]))) {
        return false;
      }
    }
    return true;
  }

  private static Route trace(Reached end) {
    List<Point> points = new ArrayList<>();
    List<Double> bulges = new ArrayList<>();
    for (Reached each = end; each != null; each = each.before) {
      points.add(0, each.at);
      bulges.add(0, each.pipe.bulge());
    }
    return new Route(points, Route.NO_GAP, bulges.subList(1, bulges.size()));
  }

  private static Arc arc(Point from, Point to, double bulge) {
    return Arc.between(from.x(), from.y(), to.x(), to.y(), bulge);
  }

  private static Coordinate place(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  private static Point point(Coordinate place) {
    return new Point(place.x, place.y);
  }
}
