package org.thalweg.engineering.reasons;

import static org.thalweg.engineering.text.Figures.degrees;
import static org.thalweg.engineering.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.NeededSize;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.ThinnestCover;

/**
 * Finds the limits that a laid pipe stands against. It reads the result alone, so it can explain
 * any solver's design, and says so where no rule accounts for a value.
 *
 * @param dip the least cover where the ground dips, if the rules count that
 */
record Explainer(
    RuleSet rules,
    LaidPipe pipe,
    List<LaidPipe> feeders,
    boolean lifted,
    Optional<ThinnestCover> dip) {
  private static final double AT_LEVEL = 1e-3;
  private static final double AT_SHARE = 2e-3;

  String size() {
    Optional<String> broken = broken(Rule.SIZE, Rule.CAPACITY);
    if (broken.isPresent()) {
      return broken.get();
    }
    double below = pipe.diameter() - PipeJudge.SIZE_TOLERANCE;
    List<Double> smaller = rules.diameters().stream().filter(size -> size < below).toList();
    if (smaller.isEmpty()) {
      return "The smallest size in the catalogue. It carries up to %s here, and needs to carry %s."
          .formatted(
              rules.units().flow().brief(capacity(pipe.diameter())),
              rules.units().flow().brief(pipe.flow()));
    }
    for (LaidPipe feeder : feeders) {
      if (feeder.diameter() > below) {
        return "The size of pipe %s above it: sizes never shrink downstream."
            .formatted(feeder.id());
      }
    }
    return against(smaller.get(smaller.size() - 1));
  }

  String slope(boolean downLocked, boolean atOutfallLevel) {
    Optional<String> broken =
        broken(Rule.SLOPE, Rule.VELOCITY, Rule.CAPACITY, Rule.TRACTIVE_FORCE, Rule.OVERSIZING);
    if (broken.isPresent()) {
      return broken.get();
    }
    FlowLimits limits = limits(pipe.diameter());
    if (isAt(speed(pipe.diameter()), limits.maxVelocity())) {
      return "The steepest that keeps the velocity to "
          + rules.units().velocity().brief(limits.maxVelocity())
          + ".";
    }
    if (isAt(capacity(pipe.diameter()), pipe.flow())) {
      String fullness =
          limits.maxFilling() < 1 ? percent(limits.maxFilling()) + " full" : "full bore";
      return "The flattest that carries %s at %s."
          .formatted(rules.units().flow().brief(pipe.flow()), fullness);
    }
    Optional<String> cleansing = cleansing(limits);
    if (cleansing.isPresent()) {
      return cleansing.get();
    }
    if (atOutfallLevel) {
      return "It falls as far as the outfall asks.";
    }
    if (downLocked) {
      return "It falls to its locked downstream invert, "
          + rules.units().level().brief(pipe.invertDown())
          + ".";
    }
    return shallowest(pipe.depthDown())
        .map(limit -> "It falls with the ground, to keep " + limit + " at its downstream end.")
        .or(
            () ->
                dip.map(
                    low ->
                        (isTight(low)
                                ? "It falls far enough to pass "
                                : "No rule sets it: it falls further than it must to pass ")
                            + under(low)))
        .orElse("No rule sets it: the pipe is steeper than it needs to be.");
  }

  /** The rule of self-cleansing that the slope stands against, if there is one. */
  private Optional<String> cleansing(FlowLimits limits) {
    double size = pipe.diameter();
    double scouring = limits.cleansingFlow(pipe.flow());
    String flattest = "The flattest that keeps the pipe clean, at %s%s.";
    String with = scouring == pipe.flow() ? "" : " with " + rules.units().flow().brief(scouring);
    if (isAt(pipe.slope(), limits.cleansingSlope())) {
      return Optional.of(
          "The slope at which this size counts as self-cleansing, "
              + percent(limits.cleansingSlope())
              + ".");
    }
    if (isAt(cleansingSpeed(size), limits.minVelocity())) {
      return Optional.of(
          flattest.formatted(rules.units().velocity().brief(limits.minVelocity()), with));
    }
    if (isAt(
        rules.hydraulics().tractiveForce(size, pipe.slope(), scouring),
        limits.minTractiveForce())) {
      return Optional.of(
          flattest.formatted(
              "a tractive force of " + rules.units().stress().brief(limits.minTractiveForce()),
              with));
    }
    if (isAt(pipe.slope(), limits.minSlope())) {
      return Optional.of("The least slope allowed, " + percent(limits.minSlope()) + ".");
    }
    return NeededSize.below(rules, pipe)
        .filter(needed -> !rules.allowsOversizing() && isAt(pipe.slope(), needed.leastSlope()))
        .map(
            needed ->
                "The least slope of %s, which would carry the flow: a larger pipe may lie no flatter."
                    .formatted(rules.units().diameter().brief(needed.diameter())));
  }

  private boolean isTight(ThinnestCover low) {
    return low.cover() <= rules.minCover() + AT_LEVEL;
  }

  private String under(ThinnestCover low) {
    return "under a dip in the ground, with %s of cover %s from its upstream end."
        .formatted(
            rules.units().level().brief(low.cover()), rules.units().distance().brief(low.along()));
  }

  String level() {
    Optional<String> broken = broken(Rule.COVER, Rule.DEPTH, Rule.DROP);
    if (broken.isPresent()) {
      return broken.get();
    }
    if (dip.filter(low -> low.cover() < rules.minCover() - AT_LEVEL).isPresent()) {
      return "It breaks a rule. It lies too high " + under(dip.get());
    }
    Optional<String> shallowest = shallowest(pipe.depthUp());
    if (shallowest.isPresent()) {
      return (lifted ? "A lift station raises it to " : "It starts as high as it may, at ")
          + shallowest.get()
          + ".";
    }
    for (LaidPipe feeder : lifted ? List.<LaidPipe>of() : feeders) {
      double drop = feeder.invertDown() - pipe.invertUp();
      double matching = rules.matchedHeight() * (pipe.diameter() - feeder.diameter());
      double least = rules.minDrop(feeder.turnInto(pipe));
      if (Math.abs(drop - Math.max(matching, least)) <= AT_LEVEL) {
        return follows(feeder, drop, matching > least + AT_LEVEL);
      }
    }
    double fastest = limits(pipe.diameter()).maxVelocity();
    if (isAt(speed(pipe.diameter()), fastest)) {
      return "It starts %s deep, since from any higher it would run faster than %s."
          .formatted(
              rules.units().level().brief(pipe.depthUp()), rules.units().velocity().brief(fastest));
    }
    if (dip.filter(this::isTight).isPresent()) {
      return "It starts %s deep, to pass %s"
          .formatted(rules.units().level().brief(pipe.depthUp()), under(dip.get()));
    }
    return "No rule sets it: at %s deep, it starts lower than it needs to."
        .formatted(rules.units().level().brief(pipe.depthUp()));
  }

  private String follows(LaidPipe feeder, double drop, boolean forGrowth) {
    if (drop <= AT_LEVEL) {
      return "It starts level with the end of pipe " + feeder.id() + ", and may start no higher.";
    }
    double turn = feeder.turnInto(pipe);
    String least =
        rules.minDrop(turn) > rules.minDrop()
            ? "the least drop for a turn of " + degrees(turn)
            : "the least drop at a manhole";
    return "It starts %s below the end of pipe %s: %s."
        .formatted(
            rules.units().level().brief(drop),
            feeder.id(),
            forGrowth ? "the growth in diameter calls for that" : least);
  }

  /** What keeps the pipe from being the next size down. */
  private String against(double smaller) {
    if (capacity(smaller) < pipe.flow()) {
      return "It needs to carry %s. At this slope %s would carry only %s."
          .formatted(
              rules.units().flow().brief(pipe.flow()),
              rules.units().diameter().brief(smaller),
              rules.units().flow().brief(capacity(smaller)));
    }
    if (cleansingSpeed(smaller) < limits(smaller).minVelocity()
        && pipe.slope() < limits(smaller).cleansingSlope()) {
      return ("It keeps the sewer shallow. At this slope %s would run at %s, under the least of %s,"
              + " so it would have to fall faster.")
          .formatted(
              rules.units().diameter().brief(smaller),
              rules.units().velocity().brief(cleansingSpeed(smaller)),
              rules.units().velocity().brief(limits(smaller).minVelocity()));
    }
    if (pipe.slope() < limits(smaller).minSlope()) {
      return "It keeps the sewer shallow: %s would need a slope of at least %s."
          .formatted(rules.units().diameter().brief(smaller), percent(limits(smaller).minSlope()));
    }
    return "No rule sets it: "
        + rules.units().diameter().brief(smaller)
        + " would also carry the flow at this slope.";
  }

  /** The rule that an end at this depth stands against, if it is as shallow as it may be. */
  private Optional<String> shallowest(double depth) {
    if (Math.abs(depth - pipe.diameter() - rules.minCover()) <= AT_LEVEL) {
      return Optional.of("the least cover of " + rules.units().level().brief(rules.minCover()));
    }
    return Math.abs(depth - rules.minDepth()) <= AT_LEVEL
        ? Optional.of("the least depth of " + rules.units().level().brief(rules.minDepth()))
        : Optional.empty();
  }

  /** A value that breaks a rule has no reason but that. */
  private Optional<String> broken(Rule... concerned) {
    PipeJudge judge = new PipeJudge(rules);
    List<PipeJudge.Breach> breaches = new ArrayList<>(judge.alone(pipe));
    feeders.forEach(feeder -> breaches.addAll(judge.joint(feeder, pipe, lifted)));
    return breaches.stream()
        .filter(breach -> List.of(concerned).contains(breach.rule()))
        .findFirst()
        .map(breach -> "It breaks a rule. " + breach.message());
  }

  private FlowLimits limits(double size) {
    return rules.hydraulics().limits(size, pipe.flow());
  }

  private double capacity(double size) {
    return rules.hydraulics().capacity(size, pipe.slope(), pipe.flow());
  }

  private double speed(double size) {
    return rules.hydraulics().velocity(size, pipe.slope(), pipe.flow());
  }

  private double cleansingSpeed(double size) {
    return rules.hydraulics().velocity(size, pipe.slope(), limits(size).cleansingFlow(pipe.flow()));
  }

  private static boolean isAt(double value, double limit) {
    return limit > 0 && Math.abs(value / limit - 1) <= AT_SHARE;
  }
}
