package org.thalweg.design.dp;

import java.util.Arrays;
import java.util.List;
import org.thalweg.engineering.DropStructures;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.PipeSpec;

/**
 * Combines the pipes that arrive at a manhole into one staircase for each size of the leaving pipe.
 * The sizes must be asked for in rising order. A reusable buffer.
 */
final class Inlets {
  private final Staircase all = new Staircase();
  private final Staircase one = new Staircase();
  private Feeder[] feeders = {};
  private int count;

  /**
   * A feeder's groups that are so much smaller than the leaving pipe that matching sets their drop.
   * They stay so as it grows, and keep their order, so each is merged only once.
   */
  private static final class Feeder {
    final Staircase matched = new Staircase();
    Labels labels = Labels.NONE;
    int merged;
    double turnDrop;
  }

  void start(List<Front> arriving) {
    count = arriving.size();
    if (feeders.length < count) {
      feeders = new Feeder[count];
      Arrays.setAll(feeders, i -> new Feeder());
    }
    for (int i = 0; i < count; i++) {
      feeders[i].labels = Labels.of(arriving.get(i));
      feeders[i].matched.clear();
      feeders[i].merged = 0;
      feeders[i].turnDrop = 0;
    }
  }

  /** Makes each feeder fall at least as far as its turn into a pipe calls for. */
  void turnInto(RuleSet rules, PipeSpec pipe) {
    for (int i = 0; i < count; i++) {
      feeders[i].turnDrop = Joint.turnDrop(rules, feeders[i].labels, pipe);
    }
  }

  /** What it costs upstream to allow one step of {@link #at}, with the drop structures. */
  double costWithDrops(Joint joint, double level, DropStructures drops, double start) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      Joint own = joint.withDrop(feeders[i].turnDrop);
      sum += own.cheapest(feeders[i].labels, level, drops, start).orElseThrow().total();
    }
    return sum;
  }

  /** What it costs upstream to allow each level. Valid until the next call. */
  Staircase at(Joint joint) {
    if (count == 0) {
      all.clear();
      all.climb(0, Double.POSITIVE_INFINITY);
      return all;
    }
    gather(feeders[0], joint, all);
    for (int i = 1; i < count; i++) {
      gather(feeders[i], joint, one);
      all.join(one);
    }
    return all;
  }

  /** The least cost upstream, at whatever level; infinite if a feeder is too large. */
  double leastCost(Joint joint) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      Labels labels = feeders[i].labels;
      double least = Double.POSITIVE_INFINITY;
      for (int group = 0; group < labels.groups() && joint.takes(labels, group); group++) {
        double cost = labels.cost(labels.start(group));
        least = cost < least ? cost : least;
      }
      sum += least;
    }
    return sum;
  }

  private static void gather(Feeder feeder, Joint common, Staircase ceilings) {
    Joint joint = common.withDrop(feeder.turnDrop);
    Labels labels = feeder.labels;
    int group = feeder.merged;
    while (group < labels.groups() && joint.drop(labels, group) > joint.minDrop()) {
      feeder.matched.offer(labels, group, joint.matchedHeight() * labels.diameter(group));
      group++;
    }
    feeder.merged = group;
    ceilings.copy(feeder.matched, -joint.matchedHeight() * joint.diameter());
    for (; group < labels.groups() && joint.takes(labels, group); group++) {
      ceilings.offer(labels, group, -joint.drop(labels, group));
    }
  }
}
