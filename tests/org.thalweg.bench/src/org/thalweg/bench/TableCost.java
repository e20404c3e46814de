package org.thalweg.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.routing.Candidates;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.RoadRouter;
import org.thalweg.planning.routing.RoutingRules;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/**
 * What a road's table of p by p routes costs beyond the p sweeps that it needs. The same roads are
 * routed from every candidate twice: to every candidate at the far end, and to its centre alone.
 * Surveying a road's conduit is the same work for both, and is left out.
 */
final class TableCost implements Measurement {
  @Override
  public String name() {
    return "tables";
  }

  @Override
  public String description() {
    return "a road's whole cost table over one sweep per candidate, on made-large";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    Site site = sites.load("made-large");
    int count = PlanSettings.standard().candidates();
    // They share their code, so by turns, or the first would pay for compiling it.
    double table = Double.POSITIVE_INFINITY;
    double sweeps = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 2; turn++) {
      table = Math.min(table, seconds(site, count, count));
      sweeps = Math.min(sweeps, seconds(site, count, 1));
    }
    report.atMost(
        description(),
        1.5,
        table / sweeps,
        "%s / %s, %d candidates".formatted(Report.time(table), Report.time(sweeps), count));
  }

  private static double seconds(Site site, int sources, int targets)
      throws InputException, SolverException {
    RuleSet rules = RuleSets.of(site.getAlternatives().get(0));
    RoutingRules limits =
        new RoutingRules(rules.maxSpacing(), rules.minSeparation(), rules.maxCutGap());
    Neighborhood streets = site.getNeighborhood();
    Corridor corridor = Corridor.of(streets.getCorridor(), rules.curbClearance());
    var frontier = Contestant.of(Stage.LOCAL_PLACEMENT, "frontier", Map.of());
    Function<Road, RoadRouter> router =
        road ->
            new RoadRouter(
                corridor,
                (LineString) road.getCentreline(),
                candidates(road.getFrom(), sources, streets, corridor, rules),
                candidates(road.getTo(), targets, streets, corridor, rules),
                limits,
                frontier.solver(),
                frontier.context());
    return Stopwatch.warmEach(
        () -> {
          List<RoadRouter> routers = streets.getRoads().stream().map(router).toList();
          routers.forEach(RoadRouter::conduit);
          return () -> routers.forEach(RoadRouter::through);
        });
  }

  private static List<Point> candidates(
      Intersection at, int count, Neighborhood streets, Corridor corridor, RuleSet rules) {
    List<LineString> leaving = new ArrayList<>();
    for (Road road : streets.getRoads()) {
      if (road.getFrom() == at) {
        leaving.add((LineString) road.getCentreline());
      }
      if (road.getTo() == at) {
        leaving.add((LineString) road.getCentreline().reverse());
      }
    }
    Point centre = new Point(at.getX(), at.getY());
    return Candidates.around(
        corridor, centre, at.getRadius(), leaving, count, rules.serviceReach());
  }
}
