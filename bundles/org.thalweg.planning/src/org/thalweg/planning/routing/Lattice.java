package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Spacing;

/**
 * Places for manholes along a road that has something in it, and what a pipe between two of them
 * costs, in manholes, with its fines. Each cross-section offers the edges and the middle of every
 * strip in which a pipe may follow the road. Not thread safe.
 */
final class Lattice {
  /** The metres of pipe that are worth one manhole. Length only settles ties. */
  private static final double METRES_A_MANHOLE = 150;

  /** Makes two pipes of one length a little cheaper than a long and a short one. */
  private static final double EVENNESS = 0.1;

  private static final double ALONG = 3;
  private static final double ACROSS = 0.1;

  /** A strip wider than this, in metres, has a place in its middle too. */
  private static final double WIDE = 1;

  private final Conduit conduit;
  private final Spacing spacing;
  private final Surroundings around;
  private final List<Place> places = new ArrayList<>();
  private final double[] prices;

  /** For each place, the first that is near enough to lead to it. */
  private final int[] firsts;

  /** For each place, the pipes from those before it; 0 until worked out. */
  private final double[][] pipes;

  Lattice(Roadway roadway, Spacing spacing, Surroundings around) {
    conduit = roadway.conduit();
    this.spacing = spacing;
    this.around = around;
    if (conduit.lastGate() >= 0) {
      double start = roadway.chainageOf(0);
      double length = roadway.chainageOf(conduit.lastGate()) - start;
      int steps = Math.max(1, (int) Math.ceil(length / ALONG));
      for (int step = 0; step <= steps; step++) {
        double chainage = start + length * step / steps;
        addSection(Math.max(0, Math.min(conduit.lastGate(), roadway.stationOf(chainage))));
      }
    }
    prices = places.stream().mapToDouble(place -> 1 + around.manhole(place.point())).toArray();
    firsts = new int[size()];
    pipes = new double[size()][];
    for (int to = 0; to < size(); to++) {
      int first = 0;
      while (places.get(first).distance(places.get(to)) > spacing.most()) {
        first++;
      }
      firsts[to] = first;
      pipes[to] = new double[to - first];
    }
  }

  /** The places are numbered along the road. */
  int size() {
    return places.size();
  }

  Place place(int number) {
    return places.get(number);
  }

  /** What a manhole at a place costs. */
  double manhole(int number) {
    return prices[number];
  }

  /** The cost of a pipe from one place to a later one; infinite if there can be none. */
  double pipe(int from, int to) {
    if (from < firsts[to]) {
      return Double.POSITIVE_INFINITY;
    }
    if (pipes[to][from - firsts[to]] == 0) {
      pipes[to][from - firsts[to]] = pipe(places.get(from), places.get(to));
    }
    return pipes[to][from - firsts[to]];
  }

  double pipe(Place from, Place to) {
    double length = from.distance(to);
    if (length > spacing.fullLength()
        || !spacing.separates(length - Conduit.SLACK)
        || !conduit.sees(from, to)) {
      return Double.POSITIVE_INFINITY;
    }
    return unfined(length) + around.pipe(from.point(), to.point());
  }

  /** The cost of the turn at a place, on the way between two points. */
  double turn(Point before, int at, Point after) {
    return around.turn(before, places.get(at).point(), after);
  }

  /** The least that a pipe of some length costs. */
  double unfined(double length) {
    return length * (1 + EVENNESS * length / spacing.most()) / METRES_A_MANHOLE;
  }

  private void addSection(double station) {
    Gate gate = conduit.section(station);
    int lanes = Math.max(1, (int) Math.ceil(gate.width() / ACROSS));
    double[] fines = new double[lanes + 1];
    Arrays.setAll(fines, lane -> fineAlong(gate, (double) lane / lanes));
    double least = Arrays.stream(fines).min().orElseThrow();
    SortedSet<Integer> chosen = new TreeSet<>();
    for (int lane = 0; lane <= lanes; lane++) {
      if (fines[lane] == least) {
        int first = lane;
        while (lane < lanes && fines[lane + 1] == least) {
          lane++;
        }
        chosen.addAll(List.of(first, lane));
        if ((lane - first) * ACROSS > WIDE) {
          chosen.add((first + lane) / 2);
        }
      }
    }
    // A pipeline that must squeeze past on one side needs to stay there.
    for (int edge : new int[] {0, lanes}) {
      if (around.manhole(gate.at((double) edge / lanes)) == 0) {
        chosen.add(edge);
      }
    }
    chosen.forEach(lane -> places.add(conduit.at(station, (double) lane / lanes)));
  }

  /** The fine for a manhole in a lane, with a stub of pipe along the road. */
  private double fineAlong(Gate gate, double lane) {
    Point at = gate.at(lane);
    double scale = gate.width() == 0 ? 0 : ACROSS / gate.width();
    Point ahead =
        new Point(
            at.x() - scale * (gate.right().y() - gate.left().y()),
            at.y() + scale * (gate.right().x() - gate.left().x()));
    return around.manhole(at) + (scale == 0 ? 0 : around.pipe(at, ahead));
  }
}
