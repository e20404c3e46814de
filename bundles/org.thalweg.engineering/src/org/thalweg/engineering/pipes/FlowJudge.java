package org.thalweg.engineering.pipes;

import static org.thalweg.engineering.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.pipes.PipeJudge.Breach;
import org.thalweg.engineering.pipes.PipeJudge.Place;

/** Holds the water in one gravity pipe against the limits of flow. */
final class FlowJudge {
  private static final double SLOPE_TOLERANCE = 1e-3;

  private final RuleSet rules;
  private final Hydraulics water;
  private final LaidPipe pipe;
  private final FlowLimits limits;
  private final List<Breach> breaches = new ArrayList<>();

  /** The slopes that the pipe may really have, given how its levels were rounded. */
  private final double atMost;

  private final double atLeast;

  private FlowJudge(RuleSet rules, LaidPipe pipe) {
    this.rules = rules;
    this.pipe = pipe;
    water = rules.hydraulics();
    limits = water.limits(pipe.diameter(), pipe.flow());
    atMost = (pipe.fall() + PipeJudge.LEVEL_TOLERANCE) / pipe.length() / (1 - SLOPE_TOLERANCE);
    atLeast = (pipe.fall() - PipeJudge.LEVEL_TOLERANCE) / pipe.length() / (1 + SLOPE_TOLERANCE);
  }

  static List<Breach> breaches(RuleSet rules, LaidPipe pipe) {
    FlowJudge judge = new FlowJudge(rules, pipe);
    judge.run();
    return judge.breaches;
  }

  private void run() {
    if (pipe.fall() <= 0) {
      String course =
          pipe.fall() < 0 ? "rises " + rules.units().level().brief(-pipe.fall()) : "is level";
      add(Rule.SLOPE, false, course + ". It must fall in the direction of flow.");
      return;
    }
    if (atMost < limits.minSlope()) {
      String words = "has a slope of %s. The least is %s.";
      add(
          Rule.SLOPE,
          rules.isAdvisory(Limit.MIN_SLOPE),
          words.formatted(percent(pipe.slope()), percent(limits.minSlope())));
    }
    judgeCapacity();
    if (atMost < limits.cleansingSlope()) {
      judgeCleansing();
    }
    if (water.velocity(pipe.diameter(), atLeast, pipe.flow()) > limits.maxVelocity()) {
      add(
          Rule.VELOCITY,
          rules.isAdvisory(Limit.MAX_VELOCITY),
          "%s. The most allowed is %s."
              .formatted(runs(pipe.flow()), rules.units().velocity().brief(limits.maxVelocity())));
    }
    if (!rules.allowsOversizing()) {
      NeededSize.below(rules, pipe)
          .filter(needed -> atMost < needed.leastSlope())
          .ifPresent(this::oversized);
    }
  }

  private void judgeCapacity() {
    double size = pipe.diameter();
    if (water.capacity(size, atMost, pipe.flow()) < pipe.flow()) {
      boolean stillCarries =
          rules.binding().hydraulics().capacity(size, atMost, pipe.flow()) >= pipe.flow();
      add(
          Rule.CAPACITY,
          stillCarries,
          "must carry %s, but at %s its capacity%s is %s."
              .formatted(
                  rules.units().flow().brief(pipe.flow()),
                  percent(pipe.slope()),
                  limits.maxFilling() < 1 ? ", " + percent(limits.maxFilling()) + " full," : "",
                  rules.units().flow().brief(water.capacity(size, pipe.slope(), pipe.flow()))));
    }
  }

  private void judgeCleansing() {
    double size = pipe.diameter();
    double scouring = limits.cleansingFlow(pipe.flow());
    String instead =
        Double.isFinite(limits.cleansingSlope())
            ? ", or else a slope of " + percent(limits.cleansingSlope())
            : "";
    if (water.velocity(size, atMost, scouring) < limits.minVelocity()) {
      add(
          Rule.VELOCITY,
          rules.isAdvisory(Limit.MIN_VELOCITY),
          "%s. The least that keeps it clean is %s%s."
              .formatted(
                  runs(scouring), rules.units().velocity().brief(limits.minVelocity()), instead));
    }
    if (limits.minTractiveForce() > 0
        && water.tractiveForce(size, atMost, scouring) < limits.minTractiveForce()) {
      add(
          Rule.TRACTIVE_FORCE,
          rules.isAdvisory(Limit.TRACTIVE_FORCE),
          "has a tractive force of %s with %s on a slope of %s. The least is %s%s."
              .formatted(
                  rules.units().stress().brief(water.tractiveForce(size, pipe.slope(), scouring)),
                  rules.units().flow().brief(scouring),
                  percent(pipe.slope()),
                  rules.units().stress().brief(limits.minTractiveForce()),
                  instead));
    }
  }

  private void oversized(NeededSize needed) {
    add(
        Rule.OVERSIZING,
        rules.isAdvisory(Limit.OVERSIZING),
        "is %s at %s, but %s would carry its %s, so it may lie no flatter than that size: %s."
            .formatted(
                rules.units().diameter().brief(pipe.diameter()),
                percent(pipe.slope()),
                rules.units().diameter().brief(needed.diameter()),
                rules.units().flow().brief(pipe.flow()),
                percent(needed.leastSlope())));
  }

  private String runs(double carried) {
    return "runs at %s%s on a slope of %s"
        .formatted(
            rules.units().velocity().brief(water.velocity(pipe.diameter(), pipe.slope(), carried)),
            carried == pipe.flow() ? "" : " with " + rules.units().flow().brief(carried),
            percent(pipe.slope()));
  }

  private void add(Rule rule, boolean advisory, String words) {
    breaches.add(new Breach(rule, Place.ALONG, "Pipe " + pipe.id() + " " + words, advisory));
  }
}
