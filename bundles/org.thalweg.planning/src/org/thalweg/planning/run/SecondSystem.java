package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Road;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.around.SurroundingsBuilder;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.Rings;
import org.thalweg.survey.Survey;

/** Prepares the plan of a second sewer system, which is laid around a first in the same streets. */
public final class SecondSystem {
  /** The width, in metres, within which the second system's pipes can then follow a bend. */
  private static final double PLAY = 0.5;

  /** How far from the first system's outfall the second's may be put, in metres. */
  private static final double FURTHEST = 20;

  private SecondSystem() {}

  /** Has a first system that is still to be planned leave one side of each street to a second. */
  public static void leaveRoom(Site site, Alternative first, RuleSource secondRules)
      throws InputException {
    if (first.getSettings().containsKey(PlanSettings.LEAVE_ROOM)) {
      return;
    }
    Alternative second = Planner.start(secondRules, settingsFrom(first), Planner.outfallsOf(first));
    RuleSet rules = RuleSets.of(second);
    double room =
        rules.clearances().fromSewer().beside()
            + Room.widestPipe(site, second) / 2
            + rules.curbClearance()
            + PLAY;
    first.getSettings().put(PlanSettings.LEAVE_ROOM, String.format(Locale.ROOT, "%.2f", room));
  }

  /**
   * The settings of a first system that suit a second: its solvers, but none of its limits or
   * loads.
   */
  public static PlanSettings settingsFrom(Alternative first) throws InputException {
    Set<String> shared =
        Set.of(
            PlanSettings.SEED,
            PlanSettings.TIME_LIMIT,
            PlanSettings.THREADS,
            PlanSettings.CANDIDATES,
            Units.SETTING);
    Map<String, String> settings = new TreeMap<>(PlanSettings.of(first).asMap());
    settings
        .keySet()
        .removeIf(
            key -> !shared.contains(key) && Stage.ALL.stream().noneMatch(stage -> stage.owns(key)));
    // The default solver is the one that passes over and under the first system.
    settings.keySet().removeIf(Stage.DESIGN::owns);
    return PlanSettings.of(settings);
  }

  /**
   * What {@link Planner#plan} needs to lay a second system around a first, with an id that is free.
   *
   * @param first an alternative of the site
   * @param outfalls if there are none, it gets one at the nearest clear place to each of the
   *     first's
   * @throws InputException if there is no such place
   */
  public static Alternative start(
      Site site, Alternative first, RuleSource rules, PlanSettings settings, List<Point> outfalls)
      throws InputException {
    Alternative second = around(site, first, Planner.start(rules, settings, outfalls));
    return outfalls.isEmpty()
        ? around(site, first, Planner.start(rules, settings, clearOutfalls(site, first, second)))
        : second;
  }

  private static Alternative around(Site site, Alternative first, Alternative second) {
    second.setId(Ids.among(site.getAlternatives()).next(Ids.ALTERNATIVE));
    second.setName("Second system");
    second.setAround(first.getId());
    second.getSettings().removeKey(PlanSettings.LEAVE_ROOM);
    return second;
  }

  private static List<Point> clearOutfalls(Site site, Alternative first, Alternative second)
      throws InputException {
    RuleSet rules = RuleSets.of(second).binding();
    double widest =
        Room.widestPipe(
            site,
            Planner.start(
                RuleSource.of(second), PlanSettings.of(second), Planner.outfallsOf(first)));
    Surroundings all =
        new SurroundingsBuilder(Underground.before(site, second, rules, Ground.UNKNOWN), rules)
            .build(widest);
    Corridor corridor = Corridor.of(site.getNeighborhood().getCorridor(), rules.curbClearance());
    List<Point> clear = new ArrayList<>();
    for (Point outfall : Planner.outfallsOf(first)) {
      Surroundings near = all.near(outfall, FURTHEST + Survey.LONGEST_OUTLET);
      Predicate<Point> fits =
          corridor.isOnRoad(outfall)
              ? place -> corridor.joins(outfall, place) && corridor.covers(place)
              : place -> hasClearOutlet(site, near, place);
      clear.add(
          Rings.about(outfall, FURTHEST)
              .filter(near::isClear)
              .filter(fits)
              .findFirst()
              .or(() -> Rings.about(outfall, FURTHEST).filter(near::isClear).findFirst())
              .orElseThrow(
                  () ->
                      new InputException(
                          "There is no room for a second outfall within %s of that of %s. Say where it should be."
                              .formatted(
                                  rules.units().distance().brief(FURTHEST),
                                  Underground.name(first)))));
    }
    return clear;
  }

  /** Whether a straight run from a place to the nearest centreline keeps its distance. */
  private static boolean hasClearOutlet(Site site, Surroundings near, Point place) {
    Geometry at =
        site.getNeighborhood()
            .getCorridor()
            .getFactory()
            .createPoint(new Coordinate(place.x(), place.y()));
    return site.getNeighborhood().getRoads().stream()
        .map(Road::getCentreline)
        .min(Comparator.comparingDouble(at::distance))
        .map(line -> DistanceOp.nearestPoints(line, at)[0])
        .filter(foot -> near.pipe(place, new Point(foot.x, foot.y)) == 0)
        .isPresent();
  }
}
