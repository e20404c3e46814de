package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.section.Route;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Point;

/**
 * The pipes that join two places in one plan. The paths of several plans between the same places
 * make profiles that can be laid over each other.
 *
 * @param start the manhole nearest the first place
 * @param steps at least one
 */
public record PlanPath(Manhole start, List<Step> steps) {
  /** A place has a manhole of a plan if one is within so many metres. */
  private static final double REACH = 100;

  /**
   * One pipe of a path.
   *
   * @param withFlow whether the path runs the way that the pipe drains
   * @param chainage the metres from the start of the path to the start of this step
   */
  public record Step(Pipe pipe, boolean withFlow, double chainage) {

    public Manhole to() {
      return withFlow ? pipe.getTo() : pipe.getFrom();
    }

    public double endChainage() {
      return chainage + Network.length(pipe);
    }
  }

  public PlanPath {
    steps = List.copyOf(steps);
  }

  /**
   * The path between the manholes nearest two places, with the flow or against it. Empty if either
   * place has no manhole, both have the same, or no pipes join them.
   */
  public static Optional<PlanPath> between(Alternative plan, Point from, Point to) {
    Optional<Manhole> start = nearest(plan, from);
    Optional<Manhole> end = nearest(plan, to);
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    return Route.between(Network.of(plan.getLayout()), start.get(), end.get())
        .flatMap(route -> along(route.start(), route.pipes()));
  }

  private static Optional<PlanPath> along(Manhole start, List<Pipe> pipes) {
    List<Step> steps = new ArrayList<>();
    Manhole at = start;
    double chainage = 0;
    for (Pipe pipe : pipes) {
      Step step = new Step(pipe, pipe.getFrom() == at, chainage);
      steps.add(step);
      at = step.to();
      chainage = step.endChainage();
    }
    return steps.isEmpty() ? Optional.empty() : Optional.of(new PlanPath(start, steps));
  }

  private static Optional<Manhole> nearest(Alternative plan, Point place) {
    return plan.getLayout().getManholes().stream()
        .filter(manhole -> Places.of(manhole).distance(place) <= REACH)
        .min(Comparator.comparingDouble(manhole -> Places.of(manhole).distance(place)));
  }
}
