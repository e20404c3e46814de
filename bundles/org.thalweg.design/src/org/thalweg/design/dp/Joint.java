package org.thalweg.design.dp;

import org.thalweg.engineering.RuleSet;

/**
 * What a manhole demands of the pipes that arrive in it.
 *
 * @param diameter that of the leaving pipe, which no arriving one may exceed
 * @param keepsAsBuilt whether the leaving pipe is as built, so that as-built feeders are exempt
 */
record Joint(double diameter, double minDrop, double matchedHeight, boolean keepsAsBuilt) {
  private static final double SAME_SIZE = 1e-6;

  static Joint gravity(RuleSet rules, double diameter, boolean keepsAsBuilt) {
    return new Joint(diameter, rules.minDrop(), rules.matchedHeight(), keepsAsBuilt);
  }

  /** A wet well or an outfall: its floor is simply the lowest arriving invert. */
  static Joint well(double diameter, boolean keepsAsBuilt) {
    return new Joint(diameter, 0, 0, keepsAsBuilt);
  }

  /** The highest level that a feeder's label allows here; negative infinity if it is too large. */
  double ceiling(Labels feeder, int label) {
    if (keepsAsBuilt && feeder.isAsBuilt()) {
      return Double.POSITIVE_INFINITY;
    }
    double growth = diameter - feeder.diameter(label);
    if (growth < -SAME_SIZE) {
      return Double.NEGATIVE_INFINITY;
    }
    double matching = matchedHeight * growth;
    return feeder.level(label) - (matching > minDrop ? matching : minDrop);
  }

  /** The cheapest label of a feeder that allows a level, or -1. */
  int cheapest(Labels feeder, double level) {
    for (int label = 0; label < feeder.size(); label++) {
      double ceiling = ceiling(feeder, label);
      if (ceiling >= level && ceiling > Double.NEGATIVE_INFINITY) {
        return label;
      }
    }
    return -1;
  }
}
