package org.thalweg.engineering.pipes;

import static org.thalweg.engineering.text.Figures.degrees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.units.Units;

/**
 * Holds laid pipes against the rules of size, flow, depth and drop. It works forwards, from a slope
 * to what the water does, and so shares nothing with the slope ranges that solvers work from.
 */
public final class PipeJudge {
  /** Tables round levels to 0.1 mm, so a difference of two may be out by this much. */
  public static final double LEVEL_TOLERANCE = 2e-4;

  /** Diameters this close are one size. */
  public static final double SIZE_TOLERANCE = 1e-6;

  /** Tables round coordinates, so a turn may be out by this many degrees. */
  public static final double TURN_TOLERANCE = 0.1;

  private final RuleSet rules;

  /** The part of a pipe that a breach is at. */
  public enum Place {
    UPSTREAM,
    ALONG,
    DOWNSTREAM
  }

  /**
   * A broken rule, in words that name the pipe, the actual value and the limit.
   *
   * @param advisory whether the rule set only advises against it
   */
  public record Breach(Rule rule, Place place, String message, boolean advisory) {
    Breach(Rule rule, Place place, String message) {
      this(rule, place, message, false);
    }
  }

  public PipeJudge(RuleSet rules) {
    this.rules = rules;
  }

  /** The rules that a pipe breaks on its own. An end with no ground level is passed over. */
  public List<Breach> alone(LaidPipe pipe) {
    List<Breach> breaches = new ArrayList<>();
    if (pipe.length() > 0 && !pipe.forceMain()) {
      breaches.addAll(FlowJudge.breaches(rules, pipe));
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
            .formatted(
                pipe.id(),
                rules.units().diameter().brief(pipe.diameter()),
                rules.units().diameter().brief(nearest));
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
                  rules.units().diameter().brief(leaving.diameter()),
                  arriving.id(),
                  rules.units().diameter().brief(arriving.diameter()));
      breaches.add(new Breach(Rule.SIZE, Place.UPSTREAM, message));
    }
    double drop = arriving.invertDown() - leaving.invertUp();
    double turn = arriving.turnInto(leaving);
    double forTurn = rules.minDrop(turn - TURN_TOLERANCE);
    double needed = Math.max(forTurn, rules.matchedHeight() * growth);
    if (!lifted && drop < needed - LEVEL_TOLERANCE) {
      String cause = forTurn > rules.minDrop() ? ", for a turn of " + degrees(turn) : "";
      String message =
          "Pipe %s starts %s %s the end of pipe %s. It must start at least %s below%s."
              .formatted(
                  leaving.id(),
                  rules.units().level().brief(Math.abs(drop)),
                  drop < 0 ? "above" : "below",
                  arriving.id(),
                  rules.units().level().brief(needed),
                  needed > forTurn ? ", for the growth in diameter" : cause);
      breaches.add(new Breach(Rule.DROP, Place.UPSTREAM, message, rules.isAdvisory(Limit.DROP)));
    }
    return breaches;
  }

  /** What a pipe does at a place with this cover, as the predicate of a sentence. */
  public static String coverInWords(double cover, Units units) {
    return cover < 0
        ? "stands " + units.level().brief(-cover) + " out of the ground"
        : "has " + units.level().brief(cover) + " of cover";
  }

  private void judgeDepth(LaidPipe pipe, Place end, double depth, List<Breach> breaches) {
    double cover = depth - pipe.diameter();
    if (cover < rules.minCover() - LEVEL_TOLERANCE) {
      String words =
          atEnd(pipe, end, coverInWords(cover, rules.units()), "least cover", rules.minCover());
      breaches.add(new Breach(Rule.COVER, end, words, rules.isAdvisory(Limit.COVER)));
    } else if (depth < rules.minDepth() - LEVEL_TOLERANCE) {
      String words = atEnd(pipe, end, deep(depth), "least depth", rules.minDepth());
      breaches.add(new Breach(Rule.DEPTH, end, words, rules.isAdvisory(Limit.COVER)));
    }
    if (depth > rules.maxDepth() + LEVEL_TOLERANCE) {
      String words = atEnd(pipe, end, deep(depth), "greatest depth", rules.maxDepth());
      breaches.add(new Breach(Rule.DEPTH, end, words, rules.isAdvisory(Limit.MAX_DEPTH)));
    }
  }

  private String deep(double depth) {
    return "is " + rules.units().level().brief(depth) + " deep";
  }

  private String atEnd(LaidPipe pipe, Place end, String actual, String limitName, double limit) {
    return "Pipe %s %s at its %s end. The %s is %s."
        .formatted(
            pipe.id(),
            actual,
            end.name().toLowerCase(Locale.ROOT),
            limitName,
            rules.units().level().brief(limit));
  }
}
