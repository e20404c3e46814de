package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Place;

/**
 * The step that the control point solvers share (O'Connell 2007, section 4.2): aim at the furthest
 * control point in sight, and lay as long a pipe towards it as is allowed.
 */
final class ControlPoints {
  /** The strips across the road, in each of which a doubling layer keeps one manhole. */
  private static final int STRIPS = 8;

  private static final Comparator<Place> FURTHEST_FIRST =
      (a, b) -> Double.compare(b.station(), a.station());

  /** How many gates ahead of a manhole are searched for room for the next. */
  private static final int LOOK_AHEAD = 24;

  private final LocalProblem problem;

  /** Each row is a control point on every gate. */
  private final List<Function<Gate, Point>> rows;

  private final View view;

  private ControlPoints(LocalProblem problem, List<Function<Gate, Point>> rows) {
    this.problem = problem;
    this.rows = rows;
    view = new View(problem, Double.POSITIVE_INFINITY);
  }

  static ControlPoints centreline(LocalProblem problem) {
    return new ControlPoints(problem, List.of(Gate::centre));
  }

  static ControlPoints curbs(LocalProblem problem) {
    return new ControlPoints(problem, List.of(Gate::left, Gate::right));
  }

  /** The layer after one of a single manhole, for a solver that never looks back. */
  List<Reached> greedy(List<Reached> layer) {
    List<Reached> steps = steps(layer.get(0));
    return steps.subList(0, Math.min(1, steps.size()));
  }

  /** The greedy step from the first of a layer, then the furthest of all others in each strip. */
  List<Reached> doubling(List<Reached> layer) {
    List<Reached> next = new ArrayList<>();
    Map<Integer, Reached> furthest = new TreeMap<>();
    for (Reached manhole : layer) {
      for (Reached step : steps(manhole)) {
        if (next.isEmpty()) {
          next.add(step);
        } else {
          furthest.merge(strip(step), step, (a, b) -> b.station() > a.station() ? b : a);
        }
      }
    }
    next.addAll(furthest.values());
    return next;
  }

  private int strip(Reached manhole) {
    Gate gate = problem.conduit().section(Math.max(0, manhole.station()));
    return Math.min(STRIPS - 1, (int) (gate.laneOf(manhole.place().point()) * STRIPS));
  }

  /** The next manhole towards each row, with the row that is seen furthest first. */
  private List<Reached> steps(Reached from) {
    Place here = from.place();
    view.lookFrom(here);
    List<Place> aims = new ArrayList<>(rows.size());
    for (Function<Gate, Point> row : rows) {
      view.furthestOf(row, aim -> isWayOn(here, aim)).ifPresent(aims::add);
    }
    aims.sort(FURTHEST_FIRST);
    List<Reached> steps = new ArrayList<>(aims.size());
    for (Place aim : aims) {
      steps.add(from.then(pipeEnd(here, aim)));
    }
    return steps;
  }

  private Place pipeEnd(Place from, Place aim) {
    double share = problem.spacing().fullLength() / from.distance(aim);
    return share < 1 ? problem.conduit().along(from, aim, share) : aim;
  }

  /** Rules out a pipe that ends just short of a sharp corner, with no room for the next manhole. */
  private boolean isWayOn(Place from, Place aim) {
    Conduit conduit = problem.conduit();
    Place end = pipeEnd(from, aim);
    if (end.station() <= from.station() || !conduit.sees(from, end)) {
      return false;
    }
    int first = conduit.gateAfter(end);
    for (int k = first; k <= Math.min(first + LOOK_AHEAD, conduit.lastGate()); k++) {
      for (Function<Gate, Point> row : rows) {
        Place next = new Place(row.apply(conduit.gates().get(k)), k);
        if (problem.spacing().separates(end.distance(next)) && conduit.sees(end, next)) {
          return true;
        }
      }
    }
    return conduit.sees(end, conduit.centre(conduit.lastGate()));
  }
}
