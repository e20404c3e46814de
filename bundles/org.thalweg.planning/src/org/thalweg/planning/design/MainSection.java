package org.thalweg.planning.design;

import java.util.Optional;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;

/**
 * One pipe as part of a force main of one size. It lies as high as it may, but for its locks and
 * the level of its outfall. Levels and heads are metres.
 *
 * @param friction the head that it loses at the pump rate
 */
public record MainSection(double diameter, double up, double down, double friction) {
  private static final double SAME_SIZE = 1e-6;

  /** The pipe as the first of a main; empty if it cannot be, whatever the head. */
  public static Optional<MainSection> first(RuleSet rules, PipeSpec pipe, double diameter) {
    if (rules.forceMains().isEmpty()
        || pipe.isExisting()
        || Math.abs(pipe.lockedDiameter() - diameter) > SAME_SIZE) {
      return Optional.empty();
    }
    ForceMains mains = rules.forceMains().get();
    double up = level(rules, pipe.groundUp(), diameter, pipe.lockedInvertUp());
    double down = level(rules, pipe.groundDown(), diameter, pipe.lockedInvertDown());
    if (Double.isNaN(up)
        || !(down >= pipe.lowestInvertDown() - LevelWindow.SLACK)
        || mains.velocity(diameter, pipe.flow()) > mains.maxVelocity()) {
      return Optional.empty();
    }
    return Optional.of(
        new MainSection(
            diameter, up, down, pipe.length() * mains.frictionSlope(diameter, pipe.flow())));
  }

  /** Whether a station can pump along the pipe, however deep its wet well is. */
  static boolean canPump(RuleSet rules, PipeSpec pipe) {
    double floor = pipe.groundUp() - rules.maxDepth();
    return rules.forceMains().stream()
        .anyMatch(
            mains ->
                mains.diameters().stream()
                    .flatMap(diameter -> first(rules, pipe, diameter).stream())
                    .anyMatch(
                        main ->
                            Math.max(main.up, main.down + main.friction) + main.diameter - floor
                                <= mains.maxHead()));
  }

  /** This pipe where it carries on a main that arrives at a level; empty if a lock forbids that. */
  public Optional<MainSection> from(double level, PipeSpec pipe) {
    if (Double.isNaN(pipe.lockedInvertUp())) {
      return Optional.of(new MainSection(diameter, level, down, friction));
    }
    return Math.abs(level - up) <= LevelWindow.LOCK_SLACK ? Optional.of(this) : Optional.empty();
  }

  /** The invert at one end, or NaN if it cannot keep the limits of depth. */
  private static double level(RuleSet rules, double ground, double diameter, double lock) {
    double highest = ground - rules.leastDepth(diameter);
    double level = Double.isNaN(lock) ? highest : lock;
    return level <= highest + LevelWindow.LOCK_SLACK
            && level >= ground - rules.maxDepth() - LevelWindow.LOCK_SLACK
        ? level
        : Double.NaN;
  }

  /** Where it may lie, at any slope, if its ends may sink as far as two levels. */
  public LevelWindow loweredTo(double lowestUp, double lowestDown) {
    return new LevelWindow(
        diameter, lowestUp, up, lowestDown, down, lowestUp - down, up - lowestDown);
  }
}
