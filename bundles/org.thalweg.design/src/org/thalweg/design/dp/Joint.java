package org.thalweg.design.dp;

import java.util.Optional;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.PipeSpec;

/**
 * What a manhole demands of the pipes that arrive in it.
 *
 * @param diameter that of the leaving pipe, which no arriving one may exceed
 * @param keepsAsBuilt whether the leaving pipe is as built, so that as-built feeders are exempt
 */
record Joint(double diameter, double minDrop, double matchedHeight, boolean keepsAsBuilt) {
  static final double SAME_SIZE = 1e-6;

  /** The wet well of a force main, which takes pipes of any size. */
  static final Joint PUMPED = well(Double.MAX_VALUE, false);

  /** One label of a feeder, and the price of the drop structure that it needs, if any. */
  record Pick(double cost, double level, double diameter, double structure) {
    double total() {
      return cost + structure;
    }
  }

  static Joint gravity(RuleSet rules, double diameter, boolean keepsAsBuilt) {
    return new Joint(diameter, rules.minDrop(), rules.matchedHeight(), keepsAsBuilt);
  }

  /** A wet well or an outfall: its floor is simply the lowest arriving invert. */
  static Joint well(double diameter, boolean keepsAsBuilt) {
    return new Joint(diameter, 0, 0, keepsAsBuilt);
  }

  /** The least fall that a feeder's turn into a pipe calls for. */
  static double turnDrop(RuleSet rules, Labels feeder, PipeSpec pipe) {
    return rules.minDrop(pipe.turnFrom(feeder.heading()));
  }

  /** This joint for a feeder that must fall at least so far. */
  Joint withDrop(double least) {
    return least > minDrop ? new Joint(diameter, least, matchedHeight, keepsAsBuilt) : this;
  }

  boolean exempts(Labels feeder) {
    return keepsAsBuilt && feeder.isAsBuilt();
  }

  /** Whether a feeder's group is small enough. */
  boolean takes(Labels feeder, int group) {
    return feeder.diameter(group) <= diameter + SAME_SIZE || exempts(feeder);
  }

  /** The least fall from a feeder's group to the leaving pipe. */
  double drop(Labels feeder, int group) {
    double matching = matchedHeight * (diameter - feeder.diameter(group));
    return exempts(feeder) ? Double.NEGATIVE_INFINITY : matching > minDrop ? matching : minDrop;
  }

  /** The cheapest label of a feeder that allows a level, rounding apart. */
  Optional<Pick> cheapest(Labels feeder, double level) {
    return cheapest(feeder, level, DropStructures.NONE, level);
  }

  /** The same with the price of any drop structure, down to where the leaving pipe starts. */
  Optional<Pick> cheapest(Labels feeder, double level, DropStructures drops, double start) {
    Pick best = null;
    for (int group = 0; group < feeder.groups() && takes(feeder, group); group++) {
      double needed = level + drop(feeder, group) - Staircase.SAME_LEVEL;
      int label = feeder.firstAtLeast(group, needed);
      if (label < feeder.start(group + 1)) {
        boolean falls = !exempts(feeder) && feeder.diameter(group) != Labels.DISCHARGE;
        double structure = falls ? drops.priceFor(feeder.level(label) - start) : 0;
        if (best == null || feeder.cost(label) + structure < best.total()) {
          best =
              new Pick(feeder.cost(label), feeder.level(label), feeder.diameter(group), structure);
        }
      }
    }
    return best == null ? Optional.empty() : Optional.of(best);
  }
}
