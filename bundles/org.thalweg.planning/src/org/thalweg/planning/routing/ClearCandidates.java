package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;

/**
 * The places for an intersection's manhole where something already lies in it: those from which
 * pipes can set out along its roads with the least fine, spread over every corner that has room.
 */
public final class ClearCandidates {
  /** Enough for each corner between the arms of another sewer to have some. */
  private static final int LEAST_COUNT = 9;

  private static final double STEP = 0.4;
  private static final double WIDEST_SPREAD = 10;

  /** How far beyond its radius, in metres, the mouths of an intersection's roads have room. */
  private static final double INTO_MOUTHS = 1;

  /** The length of the pipe by which a place is tried, in metres. */
  private static final double TRIAL = 8;

  /** Places whose fines differ by less than this many manholes are as good as each other. */
  private static final double AS_GOOD = 0.5;

  private static final double DISTINCT = 0.75;

  private final Corridor corridor;
  private final Surroundings around;
  private final Point centre;
  private final List<Centreline> roads;

  private ClearCandidates(
      Corridor corridor, Surroundings around, Point centre, List<Centreline> roads) {
    this.corridor = corridor;
    this.around = around;
    this.centre = centre;
    this.roads = roads;
  }

  /**
   * The usual candidates if nothing is in their way, and otherwise others.
   *
   * @param usual as {@link Candidates#around} gives them, the centre first
   */
  public static List<Point> of(
      Corridor corridor, List<Point> usual, double radius, List<LineString> leaving) {
    Surroundings all = corridor.surroundings();
    if (all.isEmpty()) {
      return usual;
    }
    Point centre = usual.get(0);
    double spread = Math.min(WIDEST_SPREAD, radius + INTO_MOUTHS);
    double range = usual.stream().mapToDouble(centre::distance).reduce(spread, Math::max) + TRIAL;
    ClearCandidates candidates =
        new ClearCandidates(
            corridor,
            all.near(centre, range),
            centre,
            leaving.stream().map(Centreline::of).toList());
    return usual.stream().allMatch(place -> candidates.fine(place) == 0)
        ? usual
        : candidates.choose(usual, spread);
  }

  private List<Point> choose(List<Point> usual, double spread) {
    Map<Point, Double> fines = new LinkedHashMap<>();
    Stream.concat(usual.stream(), grid(spread).stream())
        .forEach(place -> fines.put(place, fine(place)));
    double least = Collections.min(fines.values());
    List<Point> good = new ArrayList<>(fines.keySet());
    good.removeIf(place -> fines.get(place) > least + AS_GOOD);
    int count = Math.max(LEAST_COUNT, usual.size());
    List<Point> chosen =
        new ArrayList<>(
            List.of(Collections.min(good, Comparator.comparingDouble(centre::distance))));
    // The head of a cul-de-sac saves pipe by standing back.
    usual.stream()
        .filter(place -> roads.size() == 1 && good.contains(place) && !chosen.contains(place))
        .forEach(chosen::add);
    spread(good, chosen, count);
    // The trial pipes only guess at the real ones, so the next best places fill the list.
    spread(
        fines.keySet().stream().filter(place -> around.manhole(place) == 0).toList(),
        chosen,
        count);
    return List.copyOf(chosen);
  }

  private static void spread(List<Point> offered, List<Point> chosen, int count) {
    ToDoubleFunction<Point> room =
        place -> chosen.stream().mapToDouble(place::distance).min().orElseThrow();
    while (chosen.size() < count && !offered.isEmpty()) {
      Point loneliest = Collections.max(offered, Comparator.comparingDouble(room));
      if (room.applyAsDouble(loneliest) < DISTINCT) {
        return;
      }
      chosen.add(loneliest);
    }
  }

  private List<Point> grid(double spread) {
    List<Point> mouths = roads.stream().map(road -> road.at(road.startMouth(corridor))).toList();
    List<Point> neighbours =
        roads.stream()
            .map(road -> road.at(road.length()))
            .filter(end -> !end.equals(centre))
            .toList();
    List<Point> places = new ArrayList<>();
    int steps = (int) (spread / STEP);
    for (int column = -steps; column <= steps; column++) {
      for (int row = -steps; row <= steps; row++) {
        Point place = new Point(centre.x() + column * STEP, centre.y() + row * STEP);
        double out = place.distance(centre);
        if (out <= spread
            && neighbours.stream().allMatch(other -> place.distance(other) > out + DISTINCT)
            && mouths.stream().allMatch(mouth -> corridor.covers(place, mouth))) {
          places.add(place);
        }
      }
    }
    return places;
  }

  /** A no-dig area ahead may be passed by, so it counts for little. */
  private double fine(Point place) {
    double fine = around.manhole(place);
    for (Centreline road : roads) {
      double mouth = road.startMouth(corridor);
      Point from = road.at(Math.min(mouth, road.length() / 2) / 2);
      Point to = road.at(mouth + TRIAL / 2);
      double scale = TRIAL / from.distance(to);
      if (Double.isFinite(scale)) {
        Point ahead =
            new Point(
                place.x() + scale * (to.x() - from.x()), place.y() + scale * (to.y() - from.y()));
        double trial = around.pipe(place, ahead);
        fine += trial < Surroundings.BARRED ? trial : 2 * AS_GOOD;
      }
    }
    return fine;
  }
}
