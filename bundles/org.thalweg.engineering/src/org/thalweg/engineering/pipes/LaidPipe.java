package org.thalweg.engineering.pipes;

import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;

/**
 * A pipe with its size, levels and flow, in metres and cubic metres a second.
 *
 * @param headingUp its direction where it starts, in radians; NaN if that is not known
 * @param headingDown that where it ends
 */
public record LaidPipe(
    String id,
    double length,
    double groundUp,
    double groundDown,
    double diameter,
    double invertUp,
    double invertDown,
    double flow,
    boolean forceMain,
    double headingUp,
    double headingDown) {

  public static LaidPipe of(Pipe pipe, PipeDesign design, double flow) {
    Arc arc = Arc.of(pipe);
    return new LaidPipe(
        pipe.getId(),
        arc.length(),
        pipe.getFrom().getGround(),
        pipe.getTo().getGround(),
        design.getDiameter(),
        design.getInvertUp(),
        design.getInvertDown(),
        flow,
        design.isForceMain(),
        arc.headingAt(0),
        arc.headingAt(1));
  }

  /** Whether it has a size and two levels that can be judged. */
  public boolean isComplete() {
    return diameter > 0 && Double.isFinite(diameter + invertUp + invertDown);
  }

  /** How far the flow turns from this pipe into the next, in degrees; NaN if that is not known. */
  public double turnInto(LaidPipe next) {
    return Math.toDegrees(Math.acos(Math.cos(next.headingUp - headingDown)));
  }

  public double fall() {
    return invertUp - invertDown;
  }

  public double slope() {
    return fall() / length;
  }

  public double depthUp() {
    return groundUp - invertUp;
  }

  public double depthDown() {
    return groundDown - invertDown;
  }
}
