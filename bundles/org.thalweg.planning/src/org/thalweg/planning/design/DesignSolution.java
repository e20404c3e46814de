package org.thalweg.planning.design;

import org.thalweg.engineering.CostModel;

/** A size and two invert levels for each pipe of a problem, and what they cost. Immutable. */
public final class DesignSolution {
  private final DesignProblem problem;
  private final double[] diameters;
  private final double[] invertsUp;
  private final double[] invertsDown;
  private final boolean[] lifts;
  private final double cost;

  private DesignSolution(Builder builder) {
    problem = builder.problem;
    diameters = builder.diameters.clone();
    invertsUp = builder.invertsUp.clone();
    invertsDown = builder.invertsDown.clone();
    lifts = builder.lifts.clone();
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

  /** The pipe alone, laid. */
  public double pipeCost(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    double depth = (spec.groundUp() - invertsUp[pipe] + spec.groundDown() - invertsDown[pipe]) / 2;
    return spec.isExisting() ? 0 : spec.length() * costs().pipePerMetre(diameters[pipe], depth);
  }

  /** The manhole at the pipe's upstream end, with its lift station if it has one. */
  public double manholeCost(int pipe) {
    PipeSpec spec = problem.pipe(pipe);
    double diameter = Math.max(diameters[pipe], largest(problem.feeders(pipe)));
    double depth = spec.groundUp() - manholeInvert(pipe);
    return (spec.isManholeExisting() ? 0 : costs().manhole(diameter, depth))
        + (lifts[pipe] ? costs().liftStation(spec.flow()) : 0);
  }

  public double outfallCost(int outfall) {
    OutfallSpec spec = problem.outfall(outfall);
    double depth = spec.ground() - outfallInvert(outfall);
    return spec.isExisting() ? 0 : costs().manhole(largest(problem.lastPipes(outfall)), depth);
  }

  /** Every pipe, manhole, lift station and outfall. */
  public double cost() {
    return cost;
  }

  private CostModel costs() {
    return problem.rules().costs();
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

    private Builder(DesignProblem problem) {
      this.problem = problem;
      diameters = new double[problem.pipeCount()];
      invertsUp = new double[problem.pipeCount()];
      invertsDown = new double[problem.pipeCount()];
      lifts = new boolean[problem.pipeCount()];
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
