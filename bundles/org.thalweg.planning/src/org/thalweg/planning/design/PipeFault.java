package org.thalweg.planning.design;

import static org.thalweg.engineering.text.Figures.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.RuleSet;

/** Puts into words each way in which a pipe does not fit: the pipe, the rule and the remedy. */
record PipeFault(RuleSet rules, String name, PipeSpec pipe) {
  String tooSteep() {
    double fall = pipe.groundUp() - pipe.groundDown();
    LevelWindow nearest =
        rules.diameters().stream()
            .map(size -> LevelWindow.of(rules, pipe.unlocked(), size))
            .filter(window -> window.leastFall() <= window.greatestFall())
            .min(Comparator.comparingDouble(PipeFault::shortfall))
            .orElseThrow();
    boolean tooFast = nearest.upUnder(Double.POSITIVE_INFINITY) < nearest.lowestUp();
    FlowLimits limits = rules.hydraulics().limits(nearest.diameter(), pipe.flow());
    String need =
        tooFast
            ? "may fall at most %s to stay under %s"
                .formatted(
                    rules.units().length().brief(nearest.greatestFall()),
                    rules.units().velocity().brief(limits.maxVelocity()))
            : "must fall at least %s to carry %s and keep clean"
                .formatted(
                    rules.units().length().brief(nearest.leastFall()),
                    rules.units().flow().brief(pipe.flow()));
    return ("Pipe %s would pass the greatest depth, %s: it %s, while the ground %s %s in %s%s."
            + " Add a manhole on the way.")
        .formatted(
            name,
            rules.units().level().brief(rules.maxDepth()),
            need,
            fall >= 0 ? "falls" : "rises",
            rules.units().level().brief(Math.abs(fall)),
            rules.units().distance().brief(pipe.length()),
            pipe.crossesHollow() ? " and dips on the way" : "");
  }

  String noSize() {
    double largest = rules.diameters().get(rules.diameters().size() - 1);
    FlowLimits limits = rules.hydraulics().limits(largest, pipe.flow());
    return ("Pipe %s cannot carry %s at %s to %s in any size up to %s."
            + " Change its flow, or use rules with other sizes.")
        .formatted(
            name,
            rules.units().flow().brief(pipe.flow()),
            rules.units().velocity().brief(limits.minVelocity()),
            rules.units().velocity().brief(limits.maxVelocity()),
            rules.units().diameter().brief(largest));
  }

  String locked() {
    Optional<String> level = outfallLevel();
    if (level.isPresent()
        && Double.isNaN(pipe.lockedDiameter())
        && Double.isNaN(pipe.lockedInvertUp())) {
      return "Pipe %s cannot meet %s: %s. Change that level, or move the outfall."
          .formatted(name, level.get(), lockAtFault());
    }
    return "Pipe %s cannot keep what is fixed for it: %s. Change or release it."
        .formatted(name, lockAtFault());
  }

  /** The level of the outfall that a pipe ends at, in words; empty if none binds it. */
  private Optional<String> outfallLevel() {
    double level = pipe.lowestInvertDown();
    if (level == pipe.lockedInvertDown()) {
      return Optional.of("its outfall's fixed invert, " + rules.units().level().brief(level));
    }
    return Double.isFinite(level) && Double.isNaN(pipe.lockedInvertDown())
        ? Optional.of("its outfall's lowest invert, " + rules.units().level().brief(level))
        : Optional.empty();
  }

  private String lockAtFault() {
    List<Double> sizes = LevelWindow.sizes(rules, pipe);
    if (sizes.isEmpty()) {
      return rules.units().diameter().brief(pipe.lockedDiameter()) + " is not in the catalogue";
    }
    List<Double> able =
        sizes.stream()
            .filter(size -> LevelWindow.of(rules, pipe.unlocked(), size).isOpen())
            .toList();
    if (able.isEmpty()) {
      return "%s cannot carry %s within the limits of velocity and depth"
          .formatted(
              rules.units().diameter().brief(sizes.get(0)),
              rules.units().flow().brief(pipe.flow()));
    }
    double size = able.get(0);
    return depthFault("upstream", pipe.groundUp(), pipe.lockedInvertUp(), size)
        .or(() -> depthFault("downstream", pipe.groundDown(), pipe.lockedInvertDown(), size))
        .orElseGet(() -> fallFault(size));
  }

  private Optional<String> depthFault(String end, double ground, double invert, double size) {
    double depth = ground - invert;
    String where =
        "the %s invert, %s, is %s %s"
            .formatted(
                end,
                rules.units().level().brief(invert),
                rules.units().level().brief(Math.abs(depth)),
                depth < 0 ? "above the ground" : "deep");
    if (depth < rules.leastDepth(size) - LevelWindow.LOCK_SLACK) {
      return Optional.of(
          where + ", and its cover needs " + rules.units().level().brief(rules.leastDepth(size)));
    }
    return depth > rules.maxDepth() + LevelWindow.LOCK_SLACK
        ? Optional.of(
            where + ", and the greatest depth is " + rules.units().level().brief(rules.maxDepth()))
        : Optional.empty();
  }

  private String fallFault(double size) {
    LevelWindow free = LevelWindow.of(rules, pipe.unlocked(), size);
    double reach = Math.min(free.downUnder(Double.POSITIVE_INFINITY), orHighest());
    if (reach < pipe.lowestInvertDown()) {
      return "the outfall takes nothing below %s, and the pipe can end no higher than %s"
          .formatted(
              rules.units().level().brief(pipe.lowestInvertDown()),
              rules.units().level().brief(reach));
    }
    PipeSpec overEvenGround =
        PipeSpec.of(pipe.length(), pipe.groundUp(), pipe.groundDown(), pipe.flow())
            .withLocks(size, pipe.lockedInvertUp(), pipe.lockedInvertDown());
    if (pipe.crossesHollow() && LevelWindow.of(rules, overEvenGround, size).isOpen()) {
      return "it cannot then keep %s of cover where the ground dips between its ends"
          .formatted(rules.units().level().brief(rules.minCover()));
    }
    double slope = (pipe.lockedInvertUp() - pipe.lockedInvertDown()) / pipe.length();
    return "%s, and %s needs a slope from %s to %s for its capacity and velocity"
        .formatted(
            Double.isNaN(slope)
                ? "its invert leaves no legal depth for the other end"
                : "its inverts give a slope of " + percent(slope),
            rules.units().diameter().brief(size),
            percent(free.leastFall() / pipe.length()),
            percent(free.greatestFall() / pipe.length()));
  }

  private double orHighest() {
    return Double.isNaN(pipe.lockedInvertDown()) ? pipe.groundDown() : pipe.lockedInvertDown();
  }

  /** How far the highest legal pipe lies below the greatest depth. */
  private static double shortfall(LevelWindow window) {
    return Math.max(
        window.lowestUp() - window.upUnder(Double.POSITIVE_INFINITY),
        window.lowestDown() - window.downUnder(Double.POSITIVE_INFINITY));
  }
}
