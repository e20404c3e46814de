package org.thalweg.engineering.pipes;

import java.util.List;
import org.thalweg.engineering.RuleSet;

/**
 * What a lift station pumps against, in metres.
 *
 * @param lift from the floor of its wet well to the highest crown that it must reach
 * @param total that, and the friction which the pumps must overcome as well
 */
public record PumpHead(double lift, double total) {
  /**
   * The head of a station. Into a gravity pipe it lifts to the least cover. Along a main it works
   * back from the discharge, keeping the pressure at every crown from falling below that of the
   * air.
   *
   * @param feeders the pipes that arrive in its wet well
   * @param delivery the pipes of its force main in the order of flow, or its one gravity pipe
   */
  public static PumpHead of(RuleSet rules, List<LaidPipe> feeders, List<LaidPipe> delivery) {
    LaidPipe first = delivery.get(0);
    double floor = first.invertUp();
    for (LaidPipe feeder : feeders) {
      floor = feeder.forceMain() ? floor : Math.min(floor, feeder.invertDown());
    }
    if (!first.forceMain()) {
      double lift = first.groundUp() - rules.minCover() - floor;
      return new PumpHead(lift, lift);
    }
    double summit = Double.NEGATIVE_INFINITY;
    double grade = Double.NEGATIVE_INFINITY;
    for (int i = delivery.size() - 1; i >= 0; i--) {
      LaidPipe pipe = delivery.get(i);
      double slope =
          rules
              .forceMains()
              .map(mains -> mains.frictionSlope(pipe.diameter(), pipe.flow()))
              .orElse(0.0);
      double crownUp = pipe.invertUp() + pipe.diameter();
      double crownDown = pipe.invertDown() + pipe.diameter();
      grade = Math.max(crownUp, Math.max(grade, crownDown) + slope * pipe.length());
      summit = Math.max(summit, Math.max(crownUp, crownDown));
    }
    return new PumpHead(summit - floor, grade - floor);
  }

  public double friction() {
    return total - lift;
  }
}
