package org.thalweg.design.dp;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.LevelWindow;
import org.thalweg.planning.design.PipeSpec;

/**
 * Lays one pipe at one size in every way that can pay: as high as it may lie under each ceiling
 * that its feeders offer, and at its very highest from a lift station. A reusable buffer.
 */
final class PipeLayer {
  private final Inlets inlets = new Inlets();

  /** Hears of the ways, lowest first. */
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

  /** The ways without a lift. Returns whether the last is as high as the pipe can ever lie. */
  boolean byGravity(
      RuleSet rules,
      List<Front> arriving,
      PipeSpec pipe,
      Size size,
      LevelWindow window,
      Ways ways) {
    double top = window.upUnder(Double.POSITIVE_INFINITY);
    Staircase ceilings =
        inlets.combine(arriving, Joint.gravity(rules, size.diameter, pipe.isAsBuilt()), top);
    // A locked level may have been rounded, so it passes under a ceiling that is a hair too low.
    double allowance = Double.isNaN(pipe.lockedInvertUp()) ? 0 : LevelWindow.LOCK_SLACK;
    double ceiling = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < ceilings.size(); step++) {
      ceiling = ceilings.level(step) + allowance;
      double up = window.upUnder(ceiling);
      double down = window.downUnder(ceiling);
      if (window.admits(ceiling)) {
        double own = size.pipeCost(pipe, up, down) + size.manholeCost(pipe, up);
        ways.add(ceilings.cost(step) + own, up, down, ceilings.level(step), false);
      }
    }
    return ceiling >= top;
  }

  /** The cheapest way with a lift station at the pipe's upstream end, if its feeders allow one. */
  void byLift(
      RuleSet rules,
      List<Front> arriving,
      PipeSpec pipe,
      Size size,
      LevelWindow window,
      Ways ways) {
    double up = window.upUnder(Double.POSITIVE_INFINITY);
    double down = window.downUnder(Double.POSITIVE_INFINITY);
    Staircase floors = inlets.combine(arriving, Joint.well(size.diameter, pipe.isAsBuilt()), up);
    double least = Double.POSITIVE_INFINITY;
    double inlet = up;
    for (int step = 0; step < floors.size() && floors.cost(step) < least; step++) {
      double cost = floors.cost(step) + size.manholeCost(pipe, floors.level(step));
      if (cost < least) {
        least = cost;
        inlet = floors.level(step);
      }
    }
    if (least < Double.POSITIVE_INFINITY) {
      double own = size.pipeCost(pipe, up, down) + rules.costs().liftStation(pipe.flow());
      ways.add(least + own, up, down, inlet, true);
    }
  }
}
