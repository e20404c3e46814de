package org.thalweg.workbench.views.properties;

import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;

/** Refuses typed levels that can only be slips. Whether one meets the rules is for the checker. */
final class Levels {
  private static final int LOWEST = -1000;
  private static final int HIGHEST = 9000;

  private Levels() {}

  static double onEarth(double level, Units units) throws InputException {
    if (level < LOWEST || level > HIGHEST) {
      Unit unit = units.level().withDecimals(0);
      throw new InputException(
          "A level must be from " + unit.figure(LOWEST) + " to " + unit.format(HIGHEST) + ".");
    }
    return level;
  }

  static void requireUnderGround(double invert, Manhole manhole, Units units)
      throws InputException {
    if (onEarth(invert, units) >= manhole.getGround()) {
      throw new InputException(
          "%s is not below the ground at %s, which is at %s. Type a level, not a depth."
              .formatted(
                  units.level().format(invert),
                  manhole.getId(),
                  units.level().format(manhole.getGround())));
    }
  }
}
