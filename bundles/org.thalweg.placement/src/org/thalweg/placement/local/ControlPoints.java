package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
  static final List<Function<Gate, Point>> CENTRELINE = List.of(Gate::centre);
  static final List<Function<Gate, Point>> CURBS = List.of(Gate::left, Gate::right);

  private final LocalProblem problem;
  private final List<Function<Gate, Point>> rows;

  /** Each row is a control point on every gate. */
  ControlPoints(LocalProblem problem, List<Function<Gate, Point>> rows) {
    this.problem = problem;
    this.rows = rows;
  }

  /** The next manhole towards each row, with the row that is seen furthest first. */
  List<Reached> steps(Reached from) {
    View view = new View(problem, from.place(), Double.POSITIVE_INFINITY);
    List<Place> aims = new ArrayList<>();
    rows.forEach(row -> view.furthestOf(row).ifPresent(aims::add));
    aims.sort(Comparator.comparingDouble(aim -> -aim.station()));
    Conduit conduit = problem.conduit();
    List<Reached> steps = new ArrayList<>();
    for (Place aim : aims) {
      double share = problem.spacing().most() / from.place().distance(aim);
      Place next = share < 1 ? conduit.along(from.place(), aim, share) : aim;
      if (next.station() > from.station() && conduit.sees(from.place(), next)) {
        steps.add(from.then(next));
      }
    }
    return steps;
  }

  /** The layer after one of a single manhole, for a solver that never looks back. */
  List<Reached> greedy(List<Reached> layer) {
    List<Reached> steps = steps(layer.get(0));
    return steps.subList(0, Math.min(1, steps.size()));
  }
}
