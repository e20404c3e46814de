package org.thalweg.formats.schedule;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.engineering.section.CoverStations;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;

/**
 * What a reviewer checks in a pipe, worked out alike for the design sheet and the drawings. Each
 * figure is in SI units unless it says otherwise, and NaN where it has no meaning.
 */
public final class PipeFigures {
  private static final double SECONDS_A_MINUTE = 60;

  private final CheckedPlan plan;
  private final DesignFlows flows;
  private final Hydraulics partFull;

  public PipeFigures(CheckedPlan plan) {
    this.plan = plan;
    flows = DesignFlows.of(plan.site(), plan.alternative(), plan.rules());
    Hydraulics hydraulics = plan.rules().hydraulics();
    Friction.Table frictions = hydraulics::friction;
    partFull = Hydraulics.partFull(frictions, hydraulics::limits);
  }

  /** A figure of the loads that drain through a pipe. */
  double loaded(Pipe pipe, ToDoubleFunction<PipeFlow> figure) {
    return flows.of(pipe).stream().mapToDouble(figure).findFirst().orElse(Double.NaN);
  }

  boolean isHeld(Pipe pipe) {
    return flows.of(pipe).filter(PipeFlow::isHeld).isPresent();
  }

  public double area(Pipe pipe) {
    return loaded(pipe, flow -> flow.load().area());
  }

  /** The runoff coefficient of all that drains through a pipe, weighted by area. */
  public double runoffCoefficient(Pipe pipe) {
    return loaded(pipe, flow -> flow.load().runoffArea() / flow.load().area());
  }

  public double concentrationMinutes(Pipe pipe) {
    return loaded(pipe, flow -> flow.concentrationTime().orElse(Double.NaN) / SECONDS_A_MINUTE);
  }

  public double intensity(Pipe pipe) {
    return loaded(pipe, flow -> flow.intensity().orElse(Double.NaN));
  }

  /** The flow that a pipe was designed for, or else that of its loads. */
  public double flow(Pipe pipe) {
    return plan.network().design(pipe).isPresent()
        ? plan.designed(pipe, PipeDesign::getFlow)
        : loaded(pipe, PipeFlow::flow);
  }

  /** What a gravity pipe carries running full. */
  public double capacity(Pipe pipe) {
    return fullVelocity(pipe) * Math.PI * Math.pow(plan.diameter(pipe), 2) / 4;
  }

  public double fullVelocity(Pipe pipe) {
    double diameter = plan.diameter(pipe);
    return falls(pipe)
        ? partFull.friction(diameter).velocity(diameter / 4, plan.slope(pipe))
        : Double.NaN;
  }

  /** Of the design flow at its normal depth, or of the pumped flow in a force main. */
  public double velocity(Pipe pipe) {
    if (plan.network().isForceMain(pipe)) {
      return plan.designed(pipe, PipeDesign::getVelocity);
    }
    return falls(pipe)
        ? partFull.velocity(plan.diameter(pipe), plan.slope(pipe), flow(pipe))
        : Double.NaN;
  }

  double coverUp(Pipe pipe) {
    return pipe.getFrom().getGround() - crown(pipe, 0);
  }

  double coverDown(Pipe pipe) {
    return pipe.getTo().getGround() - crown(pipe, 1);
  }

  /** Over the whole pipe, at the places where the checker measures it. */
  double leastCover(Pipe pipe) {
    Arc course = Arc.of(pipe);
    int steps = CoverStations.steps(course.length());
    return IntStream.range(1, steps)
        .mapToDouble(step -> (double) step / steps)
        .map(
            share -> {
              Coordinate place = course.pointAt(share);
              return plan.ground().levelAt(place.x, place.y) - crown(pipe, share);
            })
        .filter(Double::isFinite)
        .reduce(Math.min(coverUp(pipe), coverDown(pipe)), Math::min);
  }

  private double crown(Pipe pipe, double share) {
    return plan.designed(
        pipe,
        sized ->
            (1 - share) * sized.getInvertUp()
                + share * sized.getInvertDown()
                + sized.getDiameter());
  }

  private boolean falls(Pipe pipe) {
    double slope = plan.slope(pipe);
    return !plan.network().isForceMain(pipe) && slope > 0 && Double.isFinite(slope);
  }
}
