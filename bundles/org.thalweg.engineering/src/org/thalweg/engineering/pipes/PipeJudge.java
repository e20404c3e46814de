package org.thalweg.engineering.pipes;

import static org.thalweg.engineering.text.Figures.diameter;
import static org.thalweg.engineering.text.Figures.flow;
import static org.thalweg.engineering.text.Figures.metres;
import static org.thalweg.engineering.text.Figures.percent;
import static org.thalweg.engineering.text.Figures.velocity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Rule;

/**
 * Holds laid pipes against the rules of size, flow, depth and drop. It works forwards, from a slope
 * to what the water does, and so shares nothing with the slope ranges that solvers work from.
 */
public final class PipeJudge {
  /** Tables round levels to 0.1 mm, so a difference of two may be out by this much. */
  public static final double LEVEL_TOLERANCE = 2e-4;

  /** Diameters this close are one size. */
  public static final double SIZE_TOLERANCE = 1e-6;

  private static final double SLOPE_TOLERANCE = 1e-3;

  private final RuleSet rules;

  /** The part of a pipe that a breach is at. */
  public enum Place {
    UPSTREAM,
    ALONG,
    DOWNSTREAM
  }

  /** A broken rule, in words that name the pipe, the actual value and the limit. */
  public record Breach(Rule rule, Place place, String message) {}

  public PipeJudge(RuleSet rules) {
    this.rules = rules;
  }

  /** The rules that a pipe breaks on its own. An end with no ground level is passed over. */
  public List<Breach> alone(LaidPipe pipe) {
    List<Breach> breaches = new ArrayList<>();
    if (pipe.length() > 0 && !pipe.forceMain()) {
      judgeFlow(pipe, breaches);
    }
    judgeDepth(pipe, Place.UPSTREAM, pipe.depthUp(), breaches);
    judgeDepth(pipe, Place.DOWNSTREAM, pipe.depthDown(), breaches);
    return breaches;
  }

  /** The breach of a size that cannot be bought. */
  public Optional<Breach> catalogue(LaidPipe pipe) {
    List<Double> sizes =
        rules
            .forceMains()
            .filter(mains -> pipe.forceMain())
            .map(ForceMains::diameters)
            .orElse(rules.diameters());
    for (double size : sizes) {
      if (Math.abs(size - pipe.diameter()) < SIZE_TOLERANCE) {
        return Optional.empty();
      }
    }
    double nearest =
        Collections.min(
            sizes, Comparator.comparingDouble(size -> Math.abs(size - pipe.diameter())));
    String message =
        "Pipe %s is %s, which is not in the catalogue. The nearest size is %s."
            .formatted(pipe.id(), diameter(pipe.diameter()), diameter(nearest));
    return Optional.of(new Breach(Rule.SIZE, Place.ALONG, message));
  }

  /** The rules that a pipe breaks against one that feeds it. Nothing is matched to a force main. */
  public List<Breach> joint(LaidPipe arriving, LaidPipe leaving, boolean lifted) {
    List<Breach> breaches = new ArrayList<>();
    if (arriving.forceMain() || leaving.forceMain()) {
      return breaches;
    }
    double growth = leaving.diameter() - arriving.diameter();
    if (growth < -SIZE_TOLERANCE) {
      String message =
          "Pipe %s is %s, but must be at least as large as pipe %s above it, which is %s."
              .formatted(
                  leaving.id(),
                  diameter(leaving.diameter()),
                  arriving.id(),
                  diameter(arriving.diameter()));
      breaches.add(new Breach(Rule.SIZE, Place.UPSTREAM, message));
    }
    double drop = arriving.invertDown() - leaving.invertUp();
    double needed = Math.max(rules.minDrop(), rules.matchedHeight() * growth);
    if (!lifted && drop < needed - LEVEL_TOLERANCE) {
      String message =
          "Pipe %s starts %s %s the end of pipe %s. It must start at least %s below%s."
              .formatted(
                  leaving.id(),
                  metres(Math.abs(drop)),
                  drop < 0 ? "above" : "below",
                  arriving.id(),
                  metres(needed),
                  needed > rules.minDrop() ? ", for the growth in diameter" : "");
      breaches.add(new Breach(Rule.DROP, Place.UPSTREAM, message));
    }
    return breaches;
  }

  private void judgeFlow(LaidPipe pipe, List<Breach> breaches) {
    if (pipe.fall() <= 0) {
      String course = pipe.fall() < 0 ? "rises " + metres(-pipe.fall()) : "is level";
      breaches.add(along(Rule.SLOPE, pipe, course + ". It must fall in the direction of flow."));
      return;
    }
    Hydraulics water = rules.hydraulics();
    double size = pipe.diameter();
    FlowLimits limits = water.limits(size, pipe.flow());
    double atMost = (pipe.fall() + LEVEL_TOLERANCE) / pipe.length() / (1 - SLOPE_TOLERANCE);
    double atLeast = (pipe.fall() - LEVEL_TOLERANCE) / pipe.length() / (1 + SLOPE_TOLERANCE);
    if (atMost < limits.minSlope()) {
      String words = "has a slope of %s. The least is %s.";
      breaches.add(
          along(
              Rule.SLOPE,
              pipe,
              words.formatted(percent(pipe.slope()), percent(limits.minSlope()))));
    }
    if (water.capacity(size, atMost, pipe.flow()) < pipe.flow()) {
      breaches.add(overloaded(pipe, limits));
    }
    if (water.velocity(size, atMost, pipe.flow()) < limits.minVelocity()) {
      breaches.add(speed(pipe, "least that keeps it clean", limits.minVelocity()));
    } else if (water.velocity(size, atLeast, pipe.flow()) > limits.maxVelocity()) {
      breaches.add(speed(pipe, "most allowed", limits.maxVelocity()));
    }
  }

  private Breach overloaded(LaidPipe pipe, FlowLimits limits) {
    double capacity = rules.hydraulics().capacity(pipe.diameter(), pipe.slope(), pipe.flow());
    String words =
        "must carry %s, but at %s its capacity%s is %s."
            .formatted(
                flow(pipe.flow()),
                percent(pipe.slope()),
                limits.maxFilling() < 1 ? ", " + percent(limits.maxFilling()) + " full," : "",
                flow(capacity));
    return along(Rule.CAPACITY, pipe, words);
  }

  private Breach speed(LaidPipe pipe, String limitName, double limit) {
    double actual = rules.hydraulics().velocity(pipe.diameter(), pipe.slope(), pipe.flow());
    String words =
        "runs at %s on a slope of %s. The %s is %s."
            .formatted(velocity(actual), percent(pipe.slope()), limitName, velocity(limit));
    return along(Rule.VELOCITY, pipe, words);
  }

  private void judgeDepth(LaidPipe pipe, Place end, double depth, List<Breach> breaches) {
    double cover = depth - pipe.diameter();
    if (cover < rules.minCover() - LEVEL_TOLERANCE) {
      String actual =
          cover < 0
              ? "stands " + metres(-cover) + " out of the ground"
              : "has " + metres(cover) + " of cover";
      breaches.add(atEnd(Rule.COVER, pipe, end, actual, "least cover", rules.minCover()));
    } else if (depth < rules.minDepth() - LEVEL_TOLERANCE) {
      String actual = "is " + metres(depth) + " deep";
      breaches.add(atEnd(Rule.DEPTH, pipe, end, actual, "least depth", rules.minDepth()));
    }
    if (depth > rules.maxDepth() + LEVEL_TOLERANCE) {
      String actual = "is " + metres(depth) + " deep";
      breaches.add(atEnd(Rule.DEPTH, pipe, end, actual, "greatest depth", rules.maxDepth()));
    }
  }

  private static Breach atEnd(
      Rule rule, LaidPipe pipe, Place end, String actual, String limitName, double limit) {
    String message =
        "Pipe %s %s at its %s end. The %s is %s."
            .formatted(
                pipe.id(), actual, end.name().toLowerCase(Locale.ROOT), limitName, metres(limit));
    return new Breach(rule, end, message);
  }

  private static Breach along(Rule rule, LaidPipe pipe, String words) {
    return new Breach(rule, Place.ALONG, "Pipe " + pipe.id() + " " + words);
  }
}
