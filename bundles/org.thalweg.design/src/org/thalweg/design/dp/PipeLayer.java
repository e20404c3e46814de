package org.thalweg.design.dp;

import java.util.List;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.PipeSpec;

/**
 * Lays one pipe, size by size in rising order, in every way that can pay: as high as it may lie
 * under each ceiling that its feeders offer, and at its very highest from a lift station. A
 * reusable buffer.
 */
final class PipeLayer {
  private final Inlets joints = new Inlets();
  private final Inlets wells = new Inlets();
  private final UnsortedWays unsorted = new UnsortedWays();
  private List<Front> arriving = List.of();

  /** Hears of the ways at one size, lowest first. */
  @FunctionalInterface
  interface Ways {
    /**
     * One way to lay the pipe.
     *
     * @param cost that of the pipe, its manhole and all upstream
     * @param inlet the level that the feeders must allow: at a gravity joint, or in the wet well
     */
    void add(double cost, double up, double down, double inlet, boolean lifted);
  }

  void start(RuleSet rules, List<Front> feeders, PipeSpec pipe) {
    arriving = feeders;
    joints.start(feeders);
    if (rules.dropsAtTurns()) {
      joints.turnInto(rules, pipe);
    }
  }

  void lay(
      RuleSet rules, Thinning thinning, PipeSpec pipe, Size size, LevelWindow window, Ways ways) {
    if (window.isOpen()) {
      boolean crosses = !pipe.crossings().isEmpty();
      double gain = byGravity(rules, pipe, size, window, crosses ? unsorted : ways);
      if (rules.allowsLiftStations()
          && !arriving.isEmpty()
          && thinning.mayPay(gain, rules.costs().liftStation(pipe.flow()))) {
        byLift(rules, pipe, size, window, crosses ? unsorted : ways);
      }
      if (crosses) {
        unsorted.passTo(ways);
      }
    }
  }

  /**
   * Returns the height that a lift would gain on the cheapest feeders; infinite if they need it.
   */
  private double byGravity(RuleSet rules, PipeSpec pipe, Size size, LevelWindow window, Ways ways) {
    Joint joint = Joint.gravity(rules, size.diameter, pipe.isAsBuilt());
    Staircase ceilings = joints.at(joint);
    double top = window.upUnder(Double.POSITIVE_INFINITY);
    double bottom = window.lowestCeiling();
    // A locked level may have been rounded, so it passes under a ceiling that is a hair too low.
    double allowance = Double.isNaN(pipe.lockedInvertUp()) ? 0 : LevelWindow.LOCK_SLACK;
    double up = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < ceilings.size() && up < top; step++) {
      double ceiling = ceilings.level(step) + allowance;
      if (ceiling >= bottom) {
        up = ceiling < top && allowance == 0 ? ceiling : top;
        if (pipe.crossings().isEmpty()) {
          offer(rules, pipe, size, joint, ceilings, step, up, window.downUnder(up), ways);
        } else {
          for (Underpass.Lie lie : Underpass.ways(pipe, window, up, window.downUnder(up))) {
            offer(rules, pipe, size, joint, ceilings, step, lie.up(), lie.down(), ways);
          }
        }
      }
    }
    boolean cheapestFit = ceilings.size() > 0 && ceilings.level(0) + allowance >= bottom;
    return cheapestFit ? top - ceilings.level(0) : Double.POSITIVE_INFINITY;
  }

  private void offer(
      RuleSet rules,
      PipeSpec pipe,
      Size size,
      Joint joint,
      Staircase ceilings,
      int step,
      double up,
      double down,
      Ways ways) {
    DropStructures drops = rules.dropStructures();
    double own = size.pipeCost(pipe, up, down) + size.manholeCost(pipe, up);
    double inlet = ceilings.level(step) < up ? ceilings.level(step) : up;
    double upstream =
        drops.price() > 0 ? joints.costWithDrops(joint, inlet, drops, up) : ceilings.cost(step);
    ways.add(upstream + own, up, down, inlet, false);
  }

  private void byLift(RuleSet rules, PipeSpec pipe, Size size, LevelWindow window, Ways ways) {
    double up = window.upUnder(Double.POSITIVE_INFINITY);
    if (pipe.crossings().isEmpty()) {
      lift(rules, pipe, size, up, window.downUnder(up), ways);
    } else {
      Underpass.ways(pipe, window, up, window.downUnder(up))
          .forEach(lie -> lift(rules, pipe, size, lie.up(), lie.down(), ways));
    }
  }

  private void lift(RuleSet rules, PipeSpec pipe, Size size, double up, double down, Ways ways) {
    Joint well = Joint.well(size.diameter, pipe.isAsBuilt());
    double shallowWell = size.wellCost(pipe, up);
    double least = Double.POSITIVE_INFINITY;
    double inlet = -Double.MAX_VALUE;
    if (shallowWell == size.wellCost(pipe, pipe.groundUp() - rules.maxDepth())) {
      least = joints.leastCost(well) + shallowWell;
    } else {
      wells.start(arriving);
      Staircase floors = wells.at(well);
      for (int step = 0; step < floors.size(); step++) {
        double floor = Math.min(up, floors.level(step));
        double cost = floors.cost(step) + size.wellCost(pipe, floor);
        if (cost < least) {
          least = cost;
          inlet = floor;
        }
      }
    }
    if (least < Double.POSITIVE_INFINITY) {
      double own = size.pipeCost(pipe, up, down) + rules.costs().liftStation(pipe.flow());
      ways.add(least + own, up, down, inlet, true);
    }
  }
}
