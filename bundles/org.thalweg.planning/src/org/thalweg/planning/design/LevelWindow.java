package org.thalweg.planning.design;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SlopeRange;

/**
 * Where the inverts of one pipe may lie at one size, by the rules of cover, depth and flow and by
 * its locks. Its neighbours are not considered. Levels and falls are metres.
 */
public final class LevelWindow {
  /** How far a level may pass a limit, so that a value locked at the limit survives rounding. */
  public static final double SLACK = 1e-7;

  /** How far a locked level may pass a limit: it may have been copied from a rounded table. */
  public static final double LOCK_SLACK = 1e-4;

  private static final double SAME_SIZE = 1e-6;

  private final double diameter;
  private final double lowestUp;
  private final double highestUp;
  private final double lowestDown;
  private final double highestDown;
  private final double leastFall;
  private final double greatestFall;

  LevelWindow(
      double diameter,
      double lowestUp,
      double highestUp,
      double lowestDown,
      double highestDown,
      double leastFall,
      double greatestFall) {

    this.diameter = diameter;
    this.lowestUp = lowestUp;
    this.highestUp = highestUp;
    this.lowestDown = lowestDown;
    this.highestDown = highestDown;
    this.leastFall = leastFall;
    this.greatestFall = greatestFall;
  }

  public double diameter() {
    return diameter;
  }

  public double lowestUp() {
    return lowestUp;
  }

  public double highestUp() {
    return highestUp;
  }

  public double lowestDown() {
    return lowestDown;
  }

  public double highestDown() {
    return highestDown;
  }

  public double leastFall() {
    return leastFall;
  }

  public double greatestFall() {
    return greatestFall;
  }

  /** The windows of the sizes at which a pipe can be laid, smallest first. */
  public static List<LevelWindow> all(RuleSet rules, PipeSpec pipe) {
    return sizes(rules, pipe).stream()
        .map(diameter -> of(rules, pipe, diameter))
        .filter(LevelWindow::isOpen)
        .toList();
  }

  /** The sizes that the catalogue and the pipe's lock allow, smallest first. */
  public static List<Double> sizes(RuleSet rules, PipeSpec pipe) {
    double locked = pipe.lockedDiameter();
    if (Double.isNaN(locked)) {
      return rules.diameters();
    }
    return pipe.isExisting()
        ? List.of(locked)
        : rules.diameters().stream().filter(size -> Math.abs(size - locked) < SAME_SIZE).toList();
  }

  public static LevelWindow of(RuleSet rules, PipeSpec pipe, double diameter) {
    return of(rules, pipe, diameter, rules.slopesOf(diameter).apply(pipe.flow()));
  }

  /** The window of a size whose legal slopes at the pipe's flow are already known. */
  public static LevelWindow of(RuleSet rules, PipeSpec pipe, double diameter, SlopeRange slopes) {
    double up = pipe.lockedInvertUp();
    double down = pipe.lockedInvertDown();
    if (pipe.isAsBuilt()) {
      return new LevelWindow(diameter, up, up, down, down, up - down, up - down);
    }
    double shallowest = rules.leastDepth(diameter);
    double lowestDown = Math.max(pipe.groundDown() - rules.maxDepth(), pipe.lowestInvertDown());
    double leastFall = slopes.flattest() * pipe.length();
    double greatestFall = slopes.steepest() * pipe.length();
    // With one end locked, the other stays as high as it may, and the fall takes up the rounding.
    if (Double.isNaN(up) != Double.isNaN(down) && !slopes.isEmpty()) {
      leastFall -= Double.isNaN(up) ? LOCK_SLACK : 0;
      greatestFall += Double.isNaN(down) ? LOCK_SLACK : 0;
    }
    LevelWindow byEnds =
        new LevelWindow(
            diameter,
            atLeast(pipe.groundUp() - rules.maxDepth(), up),
            atMost(pipe.groundUp() - shallowest, up),
            atLeast(lowestDown, down),
            atMost(pipe.groundDown() - shallowest, down),
            atLeast(leastFall, up - down),
            atMost(greatestFall, up - down));
    if (!pipe.crossesHollow()) {
      return byEnds;
    }
    boolean free = Double.isNaN(up) && Double.isNaN(down);
    return pipe.hollows().narrow(byEnds, rules.minCover() + diameter - (free ? 0 : LOCK_SLACK));
  }

  /** Whether the pipe can be laid at all. */
  public boolean isOpen() {
    return leastFall <= greatestFall + SLACK
        && highestDown >= lowestDown - SLACK
        && admits(upUnder(Double.POSITIVE_INFINITY));
  }

  /** Whether an open window lets the pipe start at or below a level. */
  public boolean admits(double ceiling) {
    return ceiling >= lowestCeiling();
  }

  /** The lowest level that an open window {@link #admits}. */
  public double lowestCeiling() {
    return higher(lowestUp, lowestDown + leastFall) - SLACK;
  }

  /** The highest downstream invert of a pipe that starts at or below a level. */
  public double downUnder(double ceiling) {
    return lower(highestDown, lower(highestUp, ceiling) - leastFall);
  }

  /** The highest upstream invert at or below a level. */
  public double upUnder(double ceiling) {
    return lower(lower(highestUp, ceiling), highestDown + greatestFall);
  }

  /** Quicker than Math.min in inner loops, since it has no NaN and no signed zero to care for. */
  private static double lower(double one, double other) {
    return one < other ? one : other;
  }

  private static double higher(double one, double other) {
    return one > other ? one : other;
  }

  private static double atLeast(double limit, double lock) {
    return lock >= limit - LOCK_SLACK ? lock : limit;
  }

  private static double atMost(double limit, double lock) {
    return lock <= limit + LOCK_SLACK ? lock : limit;
  }
}
