package org.thalweg.planning.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Road;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.around.SurroundingsBuilder;
import org.thalweg.planning.routing.Corridor;
import org.thalweg.planning.routing.KeptSide;
import org.thalweg.planning.search.Novelty;

/** Works out what a run must keep away from, and how wide its pipes will be. */
final class Room {
  /** The edge selection of a trial plan, which needs no search. */
  private static final String QUICK = "shortest-path";

  private static final Set<Rule> BY_WIDTH =
      Set.of(Rule.HORIZONTAL_CLEARANCE, Rule.MANHOLE_CLEARANCE, Rule.NO_DIG);

  private final Site site;
  private final Alternative start;

  /** The size that room is left for, once that is known. */
  private OptionalDouble widest = OptionalDouble.empty();

  Room(Site site, Alternative start) {
    this.site = site;
    this.start = start;
  }

  /**
   * Whether a plan is too near to something and has a pipe wider than was allowed for. If so, later
   * surroundings allow for that pipe.
   */
  boolean growsToFit(PlanResult result) {
    double largest = largestOf(result.alternative().map(Alternative::getDesign)).orElse(0);
    boolean tooNear =
        result.findings().stream()
            .anyMatch(found -> found.isError() && BY_WIDTH.contains(found.rule()));
    if (!tooNear || largest <= widest.orElse(largest)) {
      return false;
    }
    widest = OptionalDouble.of(largest);
    return true;
  }

  Surroundings surroundings(Corridor corridor, Ground ground) throws InputException {
    RuleSet rules = RuleSets.of(start).binding();
    double leftFree = PlanSettings.of(start).leaveRoom();
    Underground underground = Underground.before(site, start, rules, ground);
    if (underground.isEmpty() && leftFree == 0) {
      return Surroundings.NONE;
    }
    SurroundingsBuilder builder = new SurroundingsBuilder(underground, rules);
    if (leftFree > 0) {
      for (Road road : site.getNeighborhood().getRoads()) {
        KeptSide.of(corridor, (LineString) road.getCentreline())
            .ifPresent(curb -> builder.keepFree(curb, leftFree));
      }
    }
    if (widest.isEmpty()) {
      widest = OptionalDouble.of(widestPipe(site, start));
    }
    return builder.build(widest.getAsDouble());
  }

  /**
   * The largest size that a plan is likely to need. Separations count from the wall, but manholes
   * are placed before pipes are sized. So this is one size up from the largest of a quick plan of
   * the bare streets, or the largest of all if there is no such plan.
   */
  static double widestPipe(Site site, Alternative start) throws InputException {
    List<Double> sizes = RuleSets.of(start).diameters();
    double largest = largestOf(trial(site, start)).orElse(Double.POSITIVE_INFINITY);
    return sizes.stream()
        .filter(size -> size > largest)
        .findFirst()
        .orElse(sizes.get(sizes.size() - 1));
  }

  private static OptionalDouble largestOf(Optional<Design> design) {
    return design.stream()
        .flatMap(each -> each.getPipes().stream())
        .mapToDouble(PipeDesign::getDiameter)
        .max();
  }

  private static Optional<Design> trial(Site site, Alternative start) {
    Site bare = EcoreUtil.copy(site);
    bare.getObstacles().clear();
    Alternative quick = EcoreUtil.copy(start);
    quick.setAround(null);
    for (Stage<?> stage : Stage.ALL) {
      quick.getSettings().removeIf(setting -> stage.owns(String.valueOf(setting.getKey())));
    }
    quick.getSettings().removeKey(PlanSettings.LEAVE_ROOM);
    quick.getSettings().put(PlanSettings.CANDIDATES, "1");
    quick.getSettings().put(Stage.EDGE_SELECTION.option(), QUICK);
    try {
      PlanRun run =
          new PlanRun(
              bare, quick, new Novelty(), Double.POSITIVE_INFINITY, new NullProgressMonitor());
      return run.run().alternative().map(Alternative::getDesign);
    } catch (InputException | SolverException failed) {
      // The real run meets the same fault, unless it is only that the quick solver is missing.
      return Optional.empty();
    }
  }
}
