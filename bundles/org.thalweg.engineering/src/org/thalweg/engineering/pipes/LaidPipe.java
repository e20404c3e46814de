package org.thalweg.engineering.pipes;

import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** A pipe with its size, levels and flow, in metres and cubic metres a second. */
public record LaidPipe(
    String id,
    double length,
    double groundUp,
    double groundDown,
    double diameter,
    double invertUp,
    double invertDown,
    double flow,
    boolean forceMain) {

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
        design.isForceMain());
  }

  /** Whether it has a size and two levels that can be judged. */
  public boolean isComplete() {
    return diameter > 0 && Double.isFinite(diameter + invertUp + invertDown);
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
