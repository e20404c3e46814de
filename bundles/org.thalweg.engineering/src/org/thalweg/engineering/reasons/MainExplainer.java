package org.thalweg.engineering.reasons;

import java.util.List;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.PumpDuty;

/** Says why a pipe of a force main has its size, slope and level. */
record MainExplainer(
    RuleSet rules, ForceMains mains, LaidPipe pipe, PumpDuty duty, double lastFlow) {
  private static final double AT_LEVEL = 1e-3;

  String size() {
    double rate = mains.pumpRate(pipe.diameter(), pipe.flow());
    String running =
        "It is pumped at %s%s, and runs at %s."
            .formatted(
                rules.units().flow().brief(rate),
                rate > pipe.flow() ? " to keep it clean" : "",
                rules.units().velocity().brief(mains.velocity(pipe.diameter(), pipe.flow())));
    List<Double> smaller =
        mains.diameters().stream()
            .filter(size -> size < pipe.diameter() - PipeJudge.SIZE_TOLERANCE)
            .toList();
    if (smaller.isEmpty()) {
      return "The smallest size of force main. " + running;
    }
    double next = smaller.get(smaller.size() - 1);
    double speed = mains.velocity(next, lastFlow);
    return speed > mains.maxVelocity()
        ? "%s In %s the main would reach %s, over the most of %s."
            .formatted(
                running,
                rules.units().diameter().brief(next),
                rules.units().velocity().brief(speed),
                rules.units().velocity().brief(mains.maxVelocity()))
        : "%s In %s the main would lose more head to friction."
            .formatted(running, rules.units().diameter().brief(next));
  }

  String slope() {
    return ("A force main follows the ground. Lift station %s pumps against %s of head: %s of lift"
            + " and %s of friction. The most allowed is %s.")
        .formatted(
            duty.station().getId(),
            rules.units().distance().brief(duty.head()),
            rules.units().distance().brief(duty.lift()),
            rules.units().distance().brief(duty.head() - duty.lift()),
            rules.units().distance().brief(mains.maxHead()));
  }

  String level() {
    return Math.abs(pipe.depthUp() - pipe.diameter() - rules.minCover()) <= AT_LEVEL
        ? "It starts as high as it may, at the least cover of "
            + rules.units().level().brief(rules.minCover())
            + "."
        : "It starts " + rules.units().level().brief(pipe.depthUp()) + " deep.";
  }
}
