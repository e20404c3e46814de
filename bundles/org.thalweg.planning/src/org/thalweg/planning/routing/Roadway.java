package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.routing.GateSurvey.Section;

/**
 * One road as seen from one of its ends: its conduit, and the chainage of each station. Immutable.
 */
final class Roadway {
  /** The most of a pipe's length that an intersection may take, so that one pipe can leave it. */
  private static final double MOUTH_SHARE = 0.4;

  private final Conduit conduit;
  private final Centreline centreline;
  private final boolean backward;

  /** The chainage, from this end, of each whole station from -1 to one past the last gate. */
  private final double[] chainages;

  private Roadway(Conduit conduit, Centreline centreline, boolean backward, double[] chainages) {
    this.conduit = conduit;
    this.centreline = centreline;
    this.backward = backward;
    this.chainages = chainages;
  }

  /** The road from the start of its centreline. The ends may be too near a curb, being fixed. */
  static Roadway survey(
      Corridor corridor, Centreline centreline, Stream<Point> ends, double maxSpacing) {
    double start = Math.min(centreline.startMouth(corridor), MOUTH_SHARE * maxSpacing);
    double end = Math.min(centreline.endMouth(corridor), MOUTH_SHARE * maxSpacing);
    GateSurvey survey = new GateSurvey(corridor, centreline, start, centreline.length() - end);
    List<Gate> gates = new ArrayList<>();
    double[] chainages = new double[survey.sections().size() + 2];
    for (Section section : survey.sections()) {
      gates.add(section.gate());
      chainages[gates.size()] = section.chainage();
    }
    chainages[chainages.length - 1] = centreline.length();
    List<Point> atCurb = ends.filter(point -> !corridor.covers(point)).toList();
    BiPredicate<Point, Point> road =
        atCurb.isEmpty()
            ? corridor::covers
            : (a, b) ->
                atCurb.contains(a) || atCurb.contains(b)
                    ? corridor.joins(a, b)
                    : corridor.covers(a, b);
    Conduit conduit = new Conduit(gates, road, survey.cellsAreClear());
    return new Roadway(conduit, centreline, false, chainages);
  }

  Roadway reversed() {
    double[] back = new double[chainages.length];
    Arrays.setAll(back, i -> length() - chainages[chainages.length - 1 - i]);
    return new Roadway(conduit.reversed(), centreline, !backward, back);
  }

  Conduit conduit() {
    return conduit;
  }

  double length() {
    return centreline.length();
  }

  /** The point of the centreline at a chainage from this end. */
  Point centreAt(double chainage) {
    return centreline.at(backward ? length() - chainage : chainage);
  }

  double chainageOf(double station) {
    int index = Math.min((int) (station + 1), chainages.length - 2);
    return chainages[index] + (station + 1 - index) * (chainages[index + 1] - chainages[index]);
  }

  double stationOf(double chainage) {
    int found = Arrays.binarySearch(chainages, Math.max(0, Math.min(length(), chainage)));
    if (found >= 0) {
      return found - 1.0;
    }
    int before = -found - 2;
    return before
        - 1
        + (chainage - chainages[before]) / (chainages[before + 1] - chainages[before]);
  }

  /** A candidate of this end: in the intersection, or in a cell if it stands along the road. */
  Place locate(Point candidate) {
    // No further than a winding road could take it, or a loop's far end might claim it.
    double furthest = Math.min(2 * candidate.distance(centreAt(0)), 0.75 * length());
    List<Gate> gates = conduit.gates();
    for (int k = 0; k < conduit.lastGate() && chainageOf(k) <= furthest; k++) {
      Gate gate = gates.get(k);
      Gate next = gates.get(k + 1);
      double past = gate.ahead(candidate);
      double toGo = -next.ahead(candidate);
      if (past >= 0 && toGo > 0 && isBetweenSides(gate, next, candidate)) {
        return new Place(candidate, k + past / (past + toGo));
      }
    }
    return conduit.before(candidate);
  }

  private static boolean isBetweenSides(Gate gate, Gate next, Point point) {
    return Segments.turn(gate.left(), next.left(), point) <= 0
        && Segments.turn(gate.right(), next.right(), point) >= 0;
  }
}
