package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;

/** Adds manholes along a pipe whose ground rises or falls too much for any legal design. */
public final class SteepPipes {
  private static final double STEP = 0.5;

  private final RuleSet rules;
  private final Ground ground;

  public SteepPipes(RuleSet rules, Ground ground) {
    this.rules = rules;
    this.ground = ground;
  }

  /** A manhole: its place and its ground level. */
  public record Stop(Point at, double ground) {}

  /**
   * The fewest manholes to put between two, in the order of flow. None if the pipe needs none, or
   * if no number would help.
   *
   * @param load all that arrives at the upper manhole
   */
  public List<Stop> between(Stop upper, Stop lower, double load) {
    if (fit(upper, lower, load) != PipeFit.TOO_STEEP) {
      return List.of();
    }
    List<Stop> furthest = asFarAsPossible(upper, lower, load);
    List<Stop> even = new ArrayList<>();
    for (int stop = 1; stop <= furthest.size(); stop++) {
      even.add(stopAt(upper.at().toward(lower.at(), stop / (furthest.size() + 1.0))));
    }
    return allFit(upper, even, lower, load) ? even : furthest;
  }

  private List<Stop> asFarAsPossible(Stop upper, Stop lower, double load) {
    List<Stop> stops = new ArrayList<>();
    double least = rules.minSeparation() + 0.01;
    Stop last = upper;
    while (fit(last, lower, loadAt(upper, last, load)) != PipeFit.FITS) {
      double left = last.at().distance(lower.at());
      double length = left - least;
      while (length >= least
          && fit(
                  last,
                  stopAt(last.at().toward(lower.at(), length / left)),
                  loadAt(upper, last, load))
              != PipeFit.FITS) {
        length -= STEP;
      }
      if (length < least) {
        return List.of();
      }
      last = stopAt(last.at().toward(lower.at(), length / left));
      stops.add(last);
    }
    return stops;
  }

  private boolean allFit(Stop upper, List<Stop> stops, Stop lower, double load) {
    Stop last = upper;
    for (Stop stop : stops) {
      if (fit(last, stop, loadAt(upper, last, load)) != PipeFit.FITS) {
        return false;
      }
      last = stop;
    }
    return fit(last, lower, loadAt(upper, last, load)) == PipeFit.FITS;
  }

  private double loadAt(Stop upper, Stop stop, double load) {
    return stop == upper ? load : load + rules.loads().collected(upper.at().distance(stop.at()));
  }

  private PipeFit fit(Stop from, Stop to, double load) {
    if (Double.isNaN(from.ground() + to.ground())) {
      return PipeFit.NO_SIZE;
    }
    double length = from.at().distance(to.at());
    double flow = rules.loads().designFlow(load + rules.loads().collected(length));
    return PipeFit.of(rules, PipeSpec.of(length, from.ground(), to.ground(), flow));
  }

  private Stop stopAt(Point at) {
    return new Stop(at, ground.levelAt(at.x(), at.y()));
  }
}
