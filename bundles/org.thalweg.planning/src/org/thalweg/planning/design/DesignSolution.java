package org.thalweg.planning.design;

import java.util.Arrays;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.Upkeep;

/** A size and two invert levels for each pipe of a problem, and what they cost. Immutable. */
public final class DesignSolution {
  private final DesignProblem problem;
  private final double[] diameters;
  private final double[] invertsUp;
  private final double[] invertsDown;
  private final boolean[] lifts;
  private final boolean[] forceMains;
  private final double cost;

  private DesignSolution(Builder builder) {
    problem = builder.problem;
    diameters = builder.diameters.clone();
    invertsUp = builder.invertsUp.clone();
    invertsDown = builder.invertsDown.clone();
    lifts = builder.lifts.clone();
    forceMains = builder.forceMains.clone();
    double sum = 0;
    for (int pipe = 0; pipe < lifts.length; pipe++) {
      sum += pipeCost(pipe) + manholeCost(pipe);
    }
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      sum += outfallCost(outfall);
    }
    cost = sum;
  }

  public static Builder builder(DesignProblem problem) {
    return new Builder(problem);
  }

  public DesignProblem problem() {
    return problem;
  }

  public double diameter(int pipe) {
    return diameters[pipe];
  }

  public double invertUp(int pipe) {
    return invertsUp[pipe];
  }

  public double invertDown(int pipe) {
    return invertsDown[pipe];
  }

  public double slope(int pipe) {
    return (invertsUp[pipe] - invertsDown[pipe]) / problem.pipe(pipe).length();
  }

  /** Whether the manhole at the pipe's upstream end is a lift station. */
  public boolean isLifted(int pipe) {
    return lifts[pipe];
  }

  /** The lowest invert in the manhole at the pipe's upstream end. */
  public double manholeInvert(int pipe) {
    return Math.min(invertsUp[pipe], lowestEnd(problem.feeders(pipe)));
  }

  /** The lowest invert at an outfall, or its ground level if no pipe ends there. */
  public double outfallInvert(int outfall) {
    int[] last = problem.lastPipes(outfall);
    return last.length == 0 ? problem.outfall(outfall).ground() : lowestEnd(last);
  }

  /** Whether the pipe runs under pressure. */
  public boolean isForceMain(int pipe) {
    return forceMains[pipe];
  }

  /** The velocity as the rules measure it; in a force main, that of the pump rate. */
  public double velocity(int pipe) {
    double flow = problem.pipe(pipe).flow();
    return forceMains[pipe]
        ? mains().velocity(diameters[pipe], flow)
        : problem.rules().hydraulics().velocity(diameters[pipe], slope(pipe), flow);
  }

  /** The depth of flow over the diameter. */
  public double filling(int pipe) {
    return forceMains[pipe]
        ? 1
        : problem
            .rules()
            .hydraulics()
            .filling(diameters[pipe], slope(pipe), problem.pipe(pipe).flow());
  }

  /**
   * The head of the lift station at the pipe's upstream end, or 0 if it has none. It is measured
   * from the floor of the wet well: to the least cover, or to what clears each crown of a force
   * main.
   */
  public double head(int pipe) {
    if (!lifts[pipe]) {
      return 0;
    }
    if (!forceMains[pipe]) {
      return problem.pipe(pipe).groundUp() - problem.rules().minCover() - floor(pipe);
    }
    double grade = invertsUp[pipe] + diameters[pipe];
    double friction = 0;
    int along = pipe;
    do {
      PipeSpec spec = problem.pipe(along);
      friction += spec.length() * mains().frictionSlope(diameters[along], spec.flow());
      grade = Math.max(grade, invertsDown[along] + diameters[along] + friction);
      along = problem.next(along);
    } while (along != DesignProblem.NONE && forceMains[along] && !lifts[along]);
    return grade - floor(pipe);
  }

  /** The pipe alone, laid. */
  public double pipeCost(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    double depth = (spec.groundUp() - invertsUp[pipe] + spec.groundDown() - invertsDown[pipe]) / 2;
    double perMetre =
        forceMains[pipe]
            ? mains().pipePerMetre(costs(), diameters[pipe], depth)
            : costs().pipePerMetre(diameters[pipe], depth);
    return spec.isExisting() ? 0 : spec.length() * perMetre;
  }

  /**
   * The manhole or valve chamber at the pipe's upstream end, with any lift station or drop
   * structures.
   */
  public double manholeCost(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    double diameter =
        Math.max(diameters[pipe], forceMains[pipe] ? 0 : largest(byGravity(problem.feeders(pipe))));
    double chamber =
        forceMains[pipe] && !lifts[pipe]
            ? mains().valveChamber()
            : costs().manhole(diameter, spec.groundUp() - floor(pipe));
    return (spec.isManholeExisting() ? 0 : chamber)
        + (lifts[pipe] ? costs().liftStation(spec.flow()) : 0)
        + problem.rules().dropStructures().price() * dropStructures(pipe);
  }

  /** The number of drop structures in the manhole at the pipe's upstream end. */
  public int dropStructures(int pipe) {
    int count = 0;
    for (int feeder : problem.feeders(pipe)) {
      boolean asBuilt = problem.pipe(pipe).isAsBuilt() && problem.pipe(feeder).isAsBuilt();
      double fall = invertsDown[feeder] - invertsUp[pipe];
      if (!lifts[pipe]
          && !forceMains[feeder]
          && !asBuilt
          && problem.rules().dropStructures().isNeededFor(fall)) {
        count++;
      }
    }
    return count;
  }

  public double outfallCost(int outfall) {
    OutfallSpec spec = problem.outfall(outfall);
    int[] last = byGravity(problem.lastPipes(outfall));
    double depth = last.length == 0 ? 0 : spec.ground() - lowestEnd(last);
    return spec.isExisting() ? 0 : costs().manhole(largest(last), depth);
  }

  /** The capital cost: every pipe, manhole, lift station and outfall. */
  public double cost() {
    return cost;
  }

  /** The present value of maintaining the new work and of pumping; 0 unless the rules count it. */
  public double upkeep() {
    Upkeep values = problem.rules().upkeep();
    double sum = 0;
    for (int pipe = 0; pipe < lifts.length; pipe++) {
      PipeSpec spec = problem.pipe(pipe);
      sum += spec.isExisting() ? 0 : spec.length() * values.metre();
      sum += spec.isManholeExisting() ? 0 : values.manhole();
      sum += lifts[pipe] ? values.liftStation() + values.energy(spec.flow(), head(pipe)) : 0;
    }
    for (int outfall = 0; outfall < problem.outfallCount(); outfall++) {
      sum += problem.outfall(outfall).isExisting() ? 0 : values.manhole();
    }
    return sum;
  }

  /** What solvers minimise and bound: the cost and the upkeep. */
  public double objective() {
    return cost + upkeep();
  }

  private CostModel costs() {
    return problem.rules().capitalCosts();
  }

  private ForceMains mains() {
    return problem.rules().forceMains().orElseThrow();
  }

  /** A force main that ends in a manhole makes it neither deeper nor wider. */
  private int[] byGravity(int[] pipes) {
    return Arrays.stream(pipes).filter(pipe -> !forceMains[pipe]).toArray();
  }

  private double floor(int pipe) {
    return Math.min(invertsUp[pipe], lowestEnd(byGravity(problem.feeders(pipe))));
  }

  private double lowestEnd(int[] pipes) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int pipe : pipes) {
      lowest = Math.min(lowest, invertsDown[pipe]);
    }
    return lowest;
  }

  private double largest(int[] pipes) {
    double largest = 0;
    for (int pipe : pipes) {
      largest = Math.max(largest, diameters[pipe]);
    }
    return largest;
  }

  /** Collects a solver's choices. It prices them, but does not check them. */
  public static final class Builder {
    private final DesignProblem problem;
    private final double[] diameters;
    private final double[] invertsUp;
    private final double[] invertsDown;
    private final boolean[] lifts;
    private final boolean[] forceMains;

    private Builder(DesignProblem problem) {
      this.problem = problem;
      diameters = new double[problem.pipeCount()];
      invertsUp = new double[problem.pipeCount()];
      invertsDown = new double[problem.pipeCount()];
      lifts = new boolean[problem.pipeCount()];
      forceMains = new boolean[problem.pipeCount()];
    }

    public Builder lay(int pipe, double diameter, double invertUp, double invertDown) {
      diameters[pipe] = diameter;
      invertsUp[pipe] = invertUp;
      invertsDown[pipe] = invertDown;
      return this;
    }

    /** Makes the manhole at the pipe's upstream end a lift station. */
    public Builder lift(int pipe) {
      lifts[pipe] = true;
      return this;
    }

    /**
     * Puts the pipe under pressure: it starts a force main if it is lifted, or else carries one on.
     *
     * @throws IllegalArgumentException if the rules allow no force main
     */
    public Builder forceMain(int pipe) {
      if (problem.rules().forceMains().isEmpty()) {
        throw new IllegalArgumentException("The rules allow no force main");
      }
      forceMains[pipe] = true;
      return this;
    }

    /**
     * The solution as it now stands.
     *
     * @throws IllegalArgumentException if a pipe has not been laid
     */
    public DesignSolution build() {
      for (int pipe = 0; pipe < diameters.length; pipe++) {
        if (!(diameters[pipe] > 0 && Double.isFinite(invertsUp[pipe] + invertsDown[pipe]))) {
          throw new IllegalArgumentException("Pipe " + problem.name(pipe) + " has not been laid");
        }
      }
      return new DesignSolution(this);
    }
  }
}
