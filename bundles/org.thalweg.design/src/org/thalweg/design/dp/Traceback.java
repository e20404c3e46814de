package org.thalweg.design.dp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.MainSection;
import org.thalweg.planning.design.PipeSpec;

/**
 * Turns the fronts of a whole problem into its cheapest design. Labels keep no pointers, which
 * would slow the way down; instead each chosen pipe is laid again to find how its label came about.
 */
final class Traceback {
  private final DesignProblem problem;
  private final DpDesigner designer;
  private final List<Labels> fronts;
  private final Joint.Pick[] chosen;
  private final BitSet underPressure = new BitSet();
  private final DesignSolution.Builder solution;

  private Traceback(DesignProblem problem, DpDesigner designer, List<Labels> fronts) {
    this.problem = problem;
    this.designer = designer;
    this.fronts = fronts;
    chosen = new Joint.Pick[problem.pipeCount()];
    solution = DesignSolution.builder(problem);
  }

  /** The design, given a front with at least one label for each pipe. */
  static DesignSolution of(DesignProblem problem, DpDesigner designer, List<Labels> fronts) {
    return new Traceback(problem, designer, fronts).run();
  }

  static List<Front> select(List<Labels> fronts, int[] pipes) {
    List<Front> selected = new ArrayList<>(pipes.length);
    for (int pipe : pipes) {
      selected.add(fronts.get(pipe));
    }
    return selected;
  }

  private DesignSolution run() {
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      int[] last = problem.lastPipes(outfall);
      OutfallChoice choice =
          OutfallChoice.cheapest(
              problem.rules().costs(), select(fronts, last), problem.outfall(outfall));
      choose(last, Joint.well(choice.diameter(), false), choice.floor());
    }
    int[] order = problem.upstreamFirst();
    for (int i = order.length - 1; i >= 0; i--) {
      int pipe = order[i];
      if (underPressure.get(pipe)) {
        continue;
      }
      if (chosen[pipe].diameter() == Labels.DISCHARGE) {
        traceMain(pipe);
      } else {
        trace(pipe);
      }
    }
    return solution.build();
  }

  /** Follows the force main that discharges from a pipe back to its lift station. */
  private void traceMain(int last) {
    OpenMain main = MainLayer.cheapest(fronts.get(last).mains()).orElseThrow();
    double floor = main.well().floor(main.grade());
    int pipe = last;
    press(pipe, main.section());
    while (main.before().isPresent()) {
      main = main.before().get();
      pipe = problem.feeders(pipe)[0];
      press(pipe, main.section());
    }
    solution.lift(pipe);
    choose(problem.feeders(pipe), Joint.PUMPED, floor);
  }

  private void press(int pipe, MainSection section) {
    solution.lay(pipe, section.diameter(), section.up(), section.down()).forceMain(pipe);
    underPressure.set(pipe);
  }

  private void trace(int pipe) {
    RuleSet rules = problem.rules();
    PipeSpec spec = problem.pipe(pipe);
    Joint.Pick label = chosen[pipe];
    double diameter = label.diameter();
    int[] feeders = problem.feeders(pipe);
    List<Way> found = new ArrayList<>(1);
    designer.ways(
        select(fronts, feeders),
        spec,
        diameter,
        (cost, up, down, inlet, lifted) -> {
          if (cost == label.cost() && down == label.level()) {
            found.add(new Way(up, down, inlet, lifted));
          }
        });
    Way way = found.get(0);
    solution.lay(pipe, diameter, way.up, way.down);
    if (way.lifted) {
      solution.lift(pipe);
      choose(feeders, Joint.well(diameter, spec.isAsBuilt()), way.inlet);
    } else {
      Joint joint = Joint.gravity(rules, diameter, spec.isAsBuilt());
      for (int feeder : feeders) {
        Labels labels = fronts.get(feeder);
        chosen[feeder] =
            joint
                .withDrop(Joint.turnDrop(rules, labels, spec))
                .cheapest(labels, way.inlet, rules.dropStructures(), way.up)
                .orElseThrow();
      }
    }
  }

  private void choose(int[] pipes, Joint joint, double level) {
    for (int pipe : pipes) {
      chosen[pipe] = joint.cheapest(fronts.get(pipe), level).orElseThrow();
    }
  }

  private record Way(double up, double down, double inlet, boolean lifted) {}
}
