package org.thalweg.placement.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Pipeline;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Spacing;
import org.thalweg.planning.local.Sweep;

/**
 * A sweep that advances in layers, each one pipe further than the last. Solvers differ only in how
 * they find the next layer. A target is reached by a straight run from whichever manhole of any
 * layer gives the fewest pipes, and then the least length.
 */
final class LayeredSweep implements Sweep {
  /** Gives the layer after a layer, and in the end an empty one. */
  interface Advance {
    List<Reached> after(List<Reached> layer);
  }

  /** The shares to which a pipe is cut back when it ends past a target, or too near it. */
  private static final double[] CUT_BACK = {0.96, 0.9, 0.75, 0.5, 0.25};

  private final LocalProblem problem;
  private final Conduit conduit;
  private final Spacing spacing;
  private final List<Reached> manholes;
  private final UnaryOperator<List<Place>> finisher;

  private LayeredSweep(
      LocalProblem problem, List<Reached> manholes, UnaryOperator<List<Place>> finisher) {
    this.problem = problem;
    this.conduit = problem.conduit();
    this.spacing = problem.spacing();
    this.manholes = manholes;
    this.finisher = finisher;
  }

  /** Sweeps a conduit, and leaves pipelines as they are laid. */
  static Outcome<Sweep> of(LocalProblem problem, SolveContext context, Advance advance) {
    return of(problem, context, List.of(advance), UnaryOperator.identity());
  }

  /**
   * Sweeps a conduit in several ways, and pools their manholes.
   *
   * @param finisher improves a pipeline that bends, keeping its ends and its number of manholes
   */
  static Outcome<Sweep> of(
      LocalProblem problem,
      SolveContext context,
      List<Advance> ways,
      UnaryOperator<List<Place>> finisher) {
    List<Reached> source = List.of(Reached.source(problem.source()));
    List<Reached> manholes = new ArrayList<>(source);
    for (Advance way : ways) {
      for (List<Reached> layer = way.after(source); !layer.isEmpty(); layer = way.after(layer)) {
        if (context.isCancelled()) {
          return Outcome.cancelled();
        }
        manholes.addAll(layer);
      }
    }
    manholes.sort(Comparator.comparingInt(Reached::pipes));
    return Outcome.<Sweep>feasible(new LayeredSweep(problem, manholes, finisher));
  }

  @Override
  public Optional<Pipeline> draftTo(Place target) {
    Reached end = reach(target);
    return end == null ? Optional.empty() : draft(end);
  }

  @Override
  public Optional<Pipeline> pipelineTo(Place target) {
    Reached end = reach(target);
    if (end == null) {
      return Optional.empty();
    }
    Optional<Pipeline> draft = draft(end);
    if (draft.isEmpty() || end.previous() == manholes.get(0)) {
      return draft;
    }
    Pipeline finished =
        new Pipeline(finisher.apply(places(end)).stream().map(Place::point).toList());
    return problem.allows(finished, target) ? Optional.of(finished) : draft;
  }

  private @Nullable Reached reach(Place target) {
    Reached best = better(null, manholes.get(0), target, conduit::sees);
    if (best != null) {
      return best;
    }
    // The full test is slow, so it is put to the winner alone unless that fails it.
    best = bestRun(target, conduit::passesGates);
    Reached last = best == null ? null : best.previous();
    if (last != null && !conduit.sees(last.place(), target)) {
      best = bestRun(target, conduit::sees);
    }
    for (Reached manhole : manholes) {
      if (best != null && manhole.pipes() + 1 >= best.pipes()) {
        break;
      }
      Reached previous = manhole.previous();
      if (previous != null && overshoots(manhole, target) && !overshoots(previous, target)) {
        best = cutBack(best, previous, manhole.place(), target);
      }
    }
    return best;
  }

  private @Nullable Reached bestRun(Place target, BiPredicate<Place, Place> sight) {
    Reached best = null;
    for (int i = 1; i < manholes.size(); i++) {
      Reached from = manholes.get(i);
      if (best != null && from.pipes() >= best.pipes()) {
        break;
      }
      best = better(best, from, target, sight);
    }
    return best;
  }

  private boolean overshoots(Reached manhole, Place target) {
    return manhole.station() > target.station()
        || manhole.station() >= conduit.lastGate()
        || !spacing.separates(manhole.place().distance(target));
  }

  private @Nullable Reached cutBack(@Nullable Reached best, Reached from, Place to, Place target) {
    Reached result = best;
    for (double share : CUT_BACK) {
      if (spacing.separates(share * from.place().distance(to))) {
        Place shorter = conduit.along(from.place(), to, share);
        if (conduit.sees(from.place(), shorter)) {
          result = better(result, from.then(shorter), target, conduit::sees);
        }
      }
    }
    return result;
  }

  /** The better of the best way so far and a straight run from a manhole. */
  private @Nullable Reached better(
      @Nullable Reached best, Reached from, Place target, BiPredicate<Place, Place> sight) {
    double run = from.place().distance(target);
    int pipes = spacing.pipesFor(run);
    if (best != null) {
      int extra = from.pipes() + pipes - best.pipes();
      if (extra > 0 || extra == 0 && from.length() + run >= best.length()) {
        return best;
      }
    }
    boolean possible = spacing.allows(run / pipes) && sight.test(from.place(), target);
    return possible ? from.then(target, pipes) : best;
  }

  private Optional<Pipeline> draft(Reached end) {
    List<Point> points = new ArrayList<>(end.pipes() + 1);
    Reached at = end;
    for (Reached from = at.previous(); from != null; at = from, from = at.previous()) {
      points.add(at.place().point());
      int run = at.pipes() - from.pipes();
      for (int i = run - 1; i > 0; i--) {
        points.add(from.place().point().toward(at.place().point(), (double) i / run));
      }
    }
    points.add(at.place().point());
    Collections.reverse(points);
    return spacing.separates(points) ? Optional.of(new Pipeline(points)) : Optional.empty();
  }

  /** The same manholes as the draft's, with their stations, which take longer to find. */
  private List<Place> places(Reached end) {
    List<Place> places = new ArrayList<>();
    Reached at = end;
    for (Reached from = at.previous(); from != null; at = from, from = at.previous()) {
      places.add(at.place());
      int run = at.pipes() - from.pipes();
      for (int i = run - 1; i > 0; i--) {
        places.add(conduit.along(from.place(), at.place(), (double) i / run));
      }
    }
    places.add(at.place());
    Collections.reverse(places);
    return places;
  }
}
