package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.placement.local.LayeredSweep.Advance;
import org.thalweg.placement.local.View.Side;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Sweep;

/**
 * Advances the frontier of all that one more pipe can reach (O'Connell 2007, section 4.3).
 *
 * <p>The whole frontier would give the fewest manholes. It is sampled at its furthest point in each
 * of some lanes, and at the ends of the two furthest pipes that graze a curb. A narrow line of
 * sight through a double bend can slip between samples, so on a road that bends the manholes of the
 * control point solvers are samples too, and this never needs more than they do.
 *
 * <p>For q lanes, a sweep that lays m pipes past n gates takes O(q² n + m n) time at worst.
 */
public final class FrontierPlacement implements LocalPlacement {
  /** A road is straight if its far end is in sight to within this share of each curb. */
  private static final double NEAR_CURB = 0.1;

  @Override
  public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
    Frontier frontier = new Frontier(problem, context.settings().integer("lanes"));
    List<Advance> ways = new ArrayList<>();
    ways.add(frontier::advance);
    if (bends(problem.conduit(), problem.source())) {
      ways.add(ControlPoints.curbs(problem)::doubling);
      ways.add(ControlPoints.centreline(problem)::greedy);
    }
    return LayeredSweep.of(problem, context, ways, new Evening(problem)::apply);
  }

  private static boolean bends(Conduit conduit, Place source) {
    int last = conduit.lastGate();
    return last >= 0
        && !(conduit.sees(source, conduit.at(last, NEAR_CURB))
            && conduit.sees(source, conduit.at(last, 1 - NEAR_CURB)));
  }

  /** The progress of one sweep. A slot is a lane, or one side's grazing pipe. */
  private static final class Frontier {
    private final int lanes;
    private final View view;

    /** The furthest station reached in each slot. */
    private final double[] progress;

    Frontier(LocalProblem problem, int lanes) {
      view = new View(problem, problem.spacing().fullLength());
      this.lanes = lanes;
      progress = new double[lanes + 2];
      Arrays.fill(progress, problem.source().station());
    }

    List<Reached> advance(List<Reached> layer) {
      Reached[] furthest = new Reached[progress.length];
      for (Reached manhole : layer) {
        view.lookFrom(manhole.place());
        for (int slot = 0; slot < progress.length; slot++) {
          Optional<Place> place = furthestIn(slot);
          if (place.isPresent()) {
            furthest[slot] = manhole.then(place.get());
            progress[slot] = place.get().station();
          }
        }
      }
      List<Reached> next = new ArrayList<>(Arrays.asList(furthest));
      next.removeIf(Objects::isNull);
      // With the leaders first, most later views are dismissed at a glance.
      next.sort((a, b) -> Double.compare(b.station(), a.station()));
      return next;
    }

    private Optional<Place> furthestIn(int slot) {
      return slot < lanes
          ? view.furthestOn(slot / (lanes - 1.0), progress[slot])
          : view.grazing(slot == lanes ? Side.LEFT : Side.RIGHT, progress[slot]);
    }
  }
}
