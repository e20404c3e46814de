package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Spacing;

/**
 * Moves the inner manholes of a pipeline to make it short and evenly spaced, and to stand them off
 * the curb where that costs little.
 *
 * <p>Each round offers every manhole its eight neighbours at some step, and takes the best legal
 * combination by dynamic programming, so that manholes which hold each other in place can move
 * together. The step halves when a round gains nothing.
 */
final class Evening {
  /** A place for one manhole, and the cheapest way to it from the source. */
  private static final class Option {
    final Place place;
    final double penalty;
    double cost = Double.POSITIVE_INFINITY;
    int previous;

    Option(Place place, double penalty) {
      this.place = place;
      this.penalty = penalty;
    }
  }

  /** In stations, which are about 2 m. */
  private static final double FIRST_STEP = 4;

  private static final double LAST_STEP = 0.1;
  private static final double LANES_PER_STATION = 1.0 / 12;
  private static final int MOST_ROUNDS = 40;

  /** The gain, in metres of pipe, that is worth another round at the same step. */
  private static final double WORTHWHILE = 0.02;

  /** At this weight, evening pipes of 60 and 40 m is worth 0.7 m more pipe at a spacing of 70. */
  private static final double EVENNESS = 0.25;

  /** The room that a chamber wants beside the curb, in metres, and what having none is worth. */
  private static final double CHAMBER = 0.75;

  private static final double AT_THE_CURB = 1.5;

  private final Conduit conduit;
  private final Spacing spacing;

  Evening(LocalProblem problem) {
    conduit = problem.conduit();
    spacing = problem.spacing();
  }

  List<Place> apply(List<Place> draft) {
    List<Place> places = new ArrayList<>(draft);
    double cost = Double.POSITIVE_INFINITY;
    double step = FIRST_STEP;
    for (int round = 0; round < MOST_ROUNDS && step >= LAST_STEP; round++) {
      double before = cost;
      cost = improve(places, step);
      if (!(before - cost > WORTHWHILE)) {
        step /= 2;
      }
    }
    return places;
  }

  /** Moves the manholes by one step at most, and returns the new cost. */
  private double improve(List<Place> places, double step) {
    int last = places.size() - 1;
    List<List<Option>> layers = new ArrayList<>();
    layers.add(List.of(new Option(places.get(0), 0)));
    layers.get(0).get(0).cost = 0;
    for (int i = 1; i <= last; i++) {
      layers.add(i == last ? List.of(new Option(places.get(i), 0)) : around(places.get(i), step));
      for (Option option : layers.get(i)) {
        link(layers.get(i - 1), option);
      }
    }
    double cost = layers.get(last).get(0).cost;
    for (int i = last, chosen = 0; i > 0 && cost < Double.POSITIVE_INFINITY; i--) {
      Option option = layers.get(i).get(chosen);
      places.set(i, option.place);
      chosen = option.previous;
    }
    return cost;
  }

  private void link(List<Option> before, Option option) {
    for (int i = 0; i < before.size(); i++) {
      Option from = before.get(i);
      double length = from.place.distance(option.place);
      double cost = from.cost + length * (1 + EVENNESS * length / spacing.most()) + option.penalty;
      if (cost < option.cost && spacing.allows(length) && conduit.sees(from.place, option.place)) {
        option.cost = cost;
        option.previous = i;
      }
    }
  }

  private List<Option> around(Place place, double step) {
    Gate here = conduit.section(clamp(place.station(), conduit.lastGate()));
    double lane = here.laneOf(place.point());
    List<Option> options = new ArrayList<>(List.of(new Option(place, penalty(here, lane))));
    for (int along = -1; along <= 1; along++) {
      double station = clamp(place.station() + along * step, conduit.lastGate());
      Gate gate = conduit.section(station);
      for (int across = -1; across <= 1; across++) {
        if (along != 0 || across != 0) {
          double moved = clamp(lane + across * step * LANES_PER_STATION, 1);
          options.add(new Option(new Place(gate.at(moved), station), penalty(gate, moved)));
        }
      }
    }
    return options;
  }

  private static double penalty(Gate gate, double lane) {
    double lack = Math.max(0, 1 - Math.min(lane, 1 - lane) * gate.width() / CHAMBER);
    return AT_THE_CURB * lack * lack;
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(most, value));
  }
}
