package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.Intake;
import org.thalweg.engineering.loads.Travel;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.around.Surroundings;
import org.thalweg.planning.design.PipeFit;
import org.thalweg.planning.design.PipeSpec;

/** Adds manholes along a pipe whose ground rises or falls too much for any legal design. */
public final class SteepPipes {
  private static final double STEP = 0.5;

  private final RuleSet rules;
  private final Ground ground;

  private final Surroundings around;

  private final Intake street;

  /** For the pipes of one road, which share its loads by their length. */
  public SteepPipes(RoadRoutes routes, int road) {
    this(
        routes.rules(),
        routes.streets().ground(),
        routes.corridor().surroundings(),
        routes.intake(road));
  }

  private SteepPipes(RuleSet rules, Ground ground, Surroundings around, Intake street) {
    this.street = street;
    this.around = around;
    this.rules = rules.binding();
    this.ground = ground;
  }

  /** A manhole: its place, its ground level, and the bulge of the pipe that comes to it. */
  public record Stop(Point at, double ground, double bulge) {
    public Stop(Point at, double ground) {
      this(at, ground, 0);
    }

    Arc arcFrom(Stop upper) {
      return Arc.between(upper.at.x(), upper.at.y(), at.x(), at.y(), bulge);
    }

    double lengthFrom(Stop upper) {
      return bulge == 0 ? upper.at.distance(at) : arcFrom(upper).length();
    }
  }

  /**
   * What reaches a manhole.
   *
   * @param leastSize the smallest that the leaving pipe can be, since sizes never shrink
   */
  public record Inflow(Load load, double leastSize) {
    public static final Inflow NONE = new Inflow(Load.NONE, 0);

    /** This with the steady flow that enters at a manhole. */
    public Inflow at(Manhole manhole) {
      return plus(new Inflow(Load.NONE.withSteadyFlow(manhole.getInflow()), 0));
    }

    public Inflow plus(Inflow other) {
      return new Inflow(load.plus(other.load), Math.max(leastSize, other.leastSize));
    }
  }

  /** A new pipe between two manholes that have ground levels, with nothing locked. */
  public PipeSpec pipe(Stop upper, Stop lower, Inflow inflow) {
    double length = lower.lengthFrom(upper);
    Arc arc = lower.arcFrom(upper);
    double flow = rules.loads().designFlow(inflow.load().plus(street.load(rules.loads(), length)));
    PipeSpec spec =
        PipeSpec.of(length, upper.ground(), lower.ground(), flow).along(arc, ground, rules);
    return around.levels().crossed(spec, arc);
  }

  /**
   * Whether a pipe is too steep for what drains to it, so that any design of it rests on a force
   * main. It is divided all the same, since manholes cost far less.
   */
  public boolean needsPumping(PipeSpec spec, Inflow inflow) {
    return rules.forceMains().isPresent()
        && PipeFit.smallestSize(rules, spec, inflow.leastSize()).isEmpty();
  }

  /** What a pipe that may have a locked size passes on. */
  public Inflow below(Stop upper, Stop lower, Inflow inflow, Optional<Pipe> pipe) {
    return locked(below(upper, lower, inflow), pipe);
  }

  /** The same for a result of {@link #pipe}, which spares reading the terrain again. */
  public Inflow below(PipeSpec spec, Inflow inflow, Optional<Pipe> pipe) {
    Load load = passed(inflow, spec.length(), spec.groundUp() - spec.groundDown());
    double least = inflow.leastSize();
    return locked(new Inflow(load, PipeFit.smallestSize(rules, spec, least).orElse(least)), pipe);
  }

  /** The load at a pipe's foot. No design is known yet, so storm water runs at a likely speed. */
  private Load passed(Inflow inflow, double length, double fall) {
    Loads model = rules.loads();
    Load load = inflow.load().plus(street.load(model, length));
    return model.rainfall().isPresent()
        ? load.after(length / Travel.likelyVelocity(model.designFlow(load), fall / length))
        : load;
  }

  private static Inflow locked(Inflow passed, Optional<Pipe> pipe) {
    Double locked = pipe.isPresent() ? pipe.get().getLockedDiameter() : null;
    return locked == null ? passed : new Inflow(passed.load(), locked);
  }

  /** What a new pipe passes on. */
  private Inflow below(Stop upper, Stop lower, Inflow inflow) {
    Load load = passed(inflow, lower.lengthFrom(upper), upper.ground() - lower.ground());
    return new Inflow(load, smallestSize(upper, lower, inflow).orElse(inflow.leastSize()));
  }

  /**
   * The fewest manholes to put between two, in the order of flow. None if the pipe needs none, or
   * if no number would help.
   */
  public List<Stop> between(Stop upper, Stop lower, Inflow inflow) {
    if (lower.bulge() != 0) {
      // The planner bends a pipe only where it fits as it is.
      return List.of();
    }
    List<Stop> furthest = asFarAsPossible(upper, lower, inflow);
    if (furthest.isEmpty() && !around.isEmpty() && !fits(upper, lower, inflow)) {
      // A manhole too near a line is better than no design.
      return new SteepPipes(rules, ground, Surroundings.NONE, street).between(upper, lower, inflow);
    }
    List<Stop> even = new ArrayList<>();
    for (int stop = 1; stop <= furthest.size(); stop++) {
      even.add(stopAt(upper.at().toward(lower.at(), stop / (furthest.size() + 1.0))));
    }
    return furthest.isEmpty() || !allFit(upper, even, lower, inflow) ? furthest : even;
  }

  private List<Stop> asFarAsPossible(Stop upper, Stop lower, Inflow first) {
    List<Stop> stops = new ArrayList<>();
    double least = rules.minSeparation() + 0.01;
    Stop last = upper;
    Inflow inflow = first;
    while (!fits(last, lower, inflow)) {
      double left = last.at().distance(lower.at());
      double length = left - least;
      while (length >= least
          && !fits(last, stopAt(last.at().toward(lower.at(), length / left)), inflow)) {
        length -= STEP;
      }
      if (length < least) {
        return List.of();
      }
      Stop next = stopAt(last.at().toward(lower.at(), length / left));
      inflow = below(last, next, inflow);
      stops.add(next);
      last = next;
    }
    return stops;
  }

  private boolean allFit(Stop upper, List<Stop> stops, Stop lower, Inflow first) {
    Stop last = upper;
    Inflow inflow = first;
    for (Stop stop : stops) {
      if (!fits(last, stop, inflow)) {
        return false;
      }
      inflow = below(last, stop, inflow);
      last = stop;
    }
    return fits(last, lower, inflow);
  }

  private boolean fits(Stop from, Stop to, Inflow inflow) {
    return smallestSize(from, to, inflow).isPresent();
  }

  private OptionalDouble smallestSize(Stop from, Stop to, Inflow inflow) {
    if (Double.isNaN(from.ground() + to.ground())) {
      return OptionalDouble.empty();
    }
    return PipeFit.smallestSize(rules, pipe(from, to, inflow), inflow.leastSize());
  }

  /** A stop that is too near another line has no ground, so that no pipe fits there. */
  private Stop stopAt(Point at) {
    boolean barred = around.near(at, 0).manhole(at) > 0;
    return new Stop(at, barred ? Double.NaN : ground.levelAt(at.x(), at.y()));
  }
}
