package org.thalweg.engineering.pipes;

import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/**
 * A pipe with its size, levels and flow, in metres and cubic metres a second.
 *
 * @param heading its direction in the plane, in radians; NaN if that is not known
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
    double heading) {

  public static LaidPipe of(Pipe pipe, PipeDesign design, double flow) {
    return new LaidPipe(
        pipe.getId(),
        Network.length(pipe),
        pipe.getFrom().getGround(),
        pipe.getTo().getGround(),
        design.getDiameter(),
        design.getInvertUp(),
        design.getInvertDown(),
        flow,
        design.isForceMain(),
        Math.atan2(
            pipe.getTo().getY() - pipe.getFrom().getY(),
            pipe.getTo().getX() - pipe.getFrom().getX()));
  }

  /** Whether it has a size and two levels that can be judged. */
  public boolean isComplete() {
    return diameter > 0 && Double.isFinite(diameter + invertUp + invertDown);
  }

  /** How far the flow turns from this pipe into the next, in degrees; NaN if that is not known. */
  public double turnInto(LaidPipe next) {
    return Math.toDegrees(Math.acos(Math.cos(next.heading - heading)));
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
