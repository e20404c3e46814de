package org.thalweg.planning.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.search.Novelty;

/** Adds to a plan the others that its settings ask for: distinct ones, or a trade-off. */
final class Variants {
  /** Each step of a trade-off allows this share of the last plan's greatest depth. */
  private static final double SHALLOWER = 0.85;

  private static final int DEPTH_STEPS = 4;
  private static final List<Double> LIFT_WEIGHTS = List.of(3.0, 10.0, 100.0);

  private final Site site;
  private final Alternative start;
  private final PlanSettings settings;
  private final IProgressMonitor monitor;
  private final SolveContext clock;
  private final SubMonitor progress;
  private int runsLeft;
  private boolean outOfTime;

  Variants(Site site, Alternative start, double secondsSpent, IProgressMonitor monitor)
      throws InputException {
    this.site = site;
    this.start = start;
    this.monitor = monitor;
    settings = PlanSettings.of(start);
    SolveContext whole = settings.context(monitor);
    clock = whole.withTimeLimit(whole.secondsLeft() - secondsSpent);
    runsLeft =
        settings.alternatives()
            + switch (settings.tradeOff()) {
              case NONE -> 0;
              case DEPTH -> DEPTH_STEPS;
              case LIFTS -> LIFT_WEIGHTS.size();
            };
    progress = SubMonitor.convert(monitor, "Planning", runsLeft);
  }

  PlanResult plan() throws InputException, SolverException {
    Novelty novelty = new Novelty();
    PlanResult result = run(start, novelty, Monitors.listening(progress.newChild(1), monitor));
    if (result.isLegal()) {
      addDistinct(result, novelty);
      switch (settings.tradeOff()) {
        case DEPTH -> addShallower(result);
        case LIFTS -> addFewerLifts(result);
        default -> {}
      }
      if (outOfTime) {
        result.warn(
            "The time limit ran out before all the further plans were tried. Allow more time.");
      }
    }
    return result;
  }

  private void addDistinct(PlanResult result, Novelty novelty)
      throws InputException, SolverException {
    for (int number = 2; number <= settings.alternatives() && mayGoOn(); number++) {
      Optional<Alternative> plan = further(start, novelty, result);
      if (plan.isEmpty()) {
        if (!monitor.isCanceled()) {
          result.warn(
              "Found %d of %d plans that really differ. More need more loops of streets, and an edge selection that has time to search."
                  .formatted(number - 1, settings.alternatives()));
        }
        return;
      }
      plan.get().getSettings().put(PlanSettings.ALTERNATIVES, Integer.toString(number));
      add(result, plan.get(), "variant " + number);
    }
  }

  private void addShallower(PlanResult result) throws InputException, SolverException {
    Alternative last = result.alternative().orElseThrow();
    Unit unit = RuleSets.of(start).units().distance();
    for (int step = 0; step < DEPTH_STEPS && mayGoOn(); step++) {
      double tenths = Math.floor(10 * SHALLOWER * unit.fromSi(quantities(last).greatestDepth()));
      double depth = unit.toSi(tenths / 10);
      Optional<Alternative> plan =
          depth > Steering.leastDepth(RuleSets.of(start))
              ? further(startWith(PlanSettings.MAX_DEPTH, depth), new Novelty(), result)
              : Optional.empty();
      if (plan.isEmpty()) {
        result.warn(
            "The trade-off ends: no plan was found that is at most "
                + unit.format(depth)
                + " deep.");
        return;
      }
      last = plan.get();
      add(result, last, "at most " + unit.format(depth) + " deep");
    }
  }

  private void addFewerLifts(PlanResult result) throws InputException, SolverException {
    int fewest = quantities(result.alternative().orElseThrow()).liftStations();
    int others = result.others().size();
    for (double weight : LIFT_WEIGHTS) {
      if (fewest > 0 && mayGoOn()) {
        Optional<Alternative> plan =
            further(startWith(PlanSettings.LIFT_WEIGHT, weight), new Novelty(), result);
        if (plan.isPresent() && quantities(plan.get()).liftStations() < fewest) {
          fewest = quantities(plan.get()).liftStations();
          add(result, plan.get(), fewest + (fewest == 1 ? " lift station" : " lift stations"));
        }
      }
    }
    if (result.others().size() == others && !monitor.isCanceled() && (fewest == 0 || !outOfTime)) {
      result.warn(
          fewest == 0
              ? "There is no trade-off to make: the plan has no lift station."
              : "There is no trade-off to make: no plan was found with fewer lift stations.");
    }
  }

  /** A run always places its manholes, however little time it has, so none starts too late. */
  private boolean mayGoOn() {
    outOfTime = clock.secondsLeft() <= 0;
    return !outOfTime && !monitor.isCanceled();
  }

  private Optional<Alternative> further(Alternative from, Novelty novelty, PlanResult first)
      throws InputException, SolverException {
    PlanResult result = run(from, novelty, progress.newChild(1));
    result.seconds().forEach(first::addTime);
    return result.isLegal() ? result.alternative() : Optional.empty();
  }

  private PlanResult run(Alternative from, Novelty novelty, IProgressMonitor part)
      throws InputException, SolverException {
    return new PlanRun(site, from, novelty, clock.secondsLeft() / runsLeft--, part).run();
  }

  private void add(PlanResult result, Alternative plan, String difference) {
    List<Alternative> taken = new ArrayList<>(site.getAlternatives());
    taken.add(start);
    taken.addAll(result.others());
    plan.setId(Ids.among(taken).next(Ids.ALTERNATIVE));
    plan.setName(start.getName() + ", " + difference);
    result.addOther(plan);
  }

  private Alternative startWith(String setting, double value) {
    Alternative changed = EcoreUtil.copy(start);
    changed.getSettings().put(setting, Double.toString(value));
    return changed;
  }

  private static Quantities quantities(Alternative plan) throws InputException {
    return Quantities.of(plan, RuleSets.of(plan));
  }
}
