package org.thalweg.workbench.wizard;

import org.thalweg.engineering.units.Units;
import org.thalweg.workbench.ui.Preferences;

/** The units of the last project. The wizard needs some before it has asked for the rules. */
final class UsualUnits {
  private static final String KEY = "usualUnits";

  private UsualUnits() {}

  static Units get() {
    return Preferences.get(KEY, "").equals(Units.US.id()) ? Units.US : Units.SI;
  }

  static void set(Units units) {
    Preferences.put(KEY, units.id());
  }

  static String lengths(Units units) {
    return units == Units.SI ? "metres" : "feet";
  }
}
