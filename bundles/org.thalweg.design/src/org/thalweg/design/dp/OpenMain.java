package org.thalweg.design.dp;

import java.util.Optional;
import org.thalweg.planning.design.MainSection;

/**
 * A force main from its lift station to the end of one pipe, where it may discharge or carry on.
 *
 * @param before the same main one pipe sooner, if this is not its first
 * @param laid the cost of its pipes and valve chambers
 * @param friction the head lost since the station
 * @param grade the level that the pumps must reach for the pressure to be nowhere negative
 */
record OpenMain(
    WetWell well,
    Optional<OpenMain> before,
    MainSection section,
    double laid,
    double friction,
    double grade) {
  static OpenMain from(WetWell well, MainSection first, double cost) {
    double grade = Math.max(first.up(), first.down() + first.friction()) + first.diameter();
    return new OpenMain(well, Optional.empty(), first, cost, first.friction(), grade);
  }

  OpenMain along(MainSection next, double cost) {
    double lost = friction + next.friction();
    return new OpenMain(
        well,
        Optional.of(this),
        next,
        laid + cost,
        lost,
        Math.max(grade, next.down() + next.diameter() + lost));
  }

  /** The main and all that drains to it; infinite if it needs too much head. */
  double cost() {
    return laid + well.cost(grade);
  }
}
