package org.thalweg.workbench.views.properties;

import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.views.common.Quantity;

/** Refuses typed levels that can only be slips. Whether one meets the rules is for the checker. */
final class Levels {
  private static final int LOWEST = -1000;
  private static final int HIGHEST = 9000;

  private Levels() {}

  static double onEarth(double level) throws InputException {
    if (level < LOWEST || level > HIGHEST) {
      throw new InputException("A level must be from " + LOWEST + " to " + HIGHEST + " m.");
    }
    return level;
  }

  static void requireUnderGround(double invert, Manhole manhole) throws InputException {
    if (onEarth(invert) >= manhole.getGround()) {
      throw new InputException(
          "%s is not below the ground at %s, which is at %s. Type a level, not a depth."
              .formatted(
                  Quantity.LEVEL.withUnit(invert),
                  manhole.getId(),
                  Quantity.LEVEL.withUnit(manhole.getGround())));
    }
  }
}
