package org.thalweg.planning.design;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.section.CoverStations;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;

/**
 * The places between a pipe's ends where the ground can decide its cover: the corners of the lower
 * convex hull of the terrain along it. Immutable.
 */
final class Hollows {
  static final Hollows NONE = new Hollows(new double[0], new double[0], 0);

  /** Less than this below the line between the ends is only rounding in the terrain. */
  private static final double NEGLIGIBLE = 5e-5;

  /** How far along each lies, from 0 to 1, and its ground level. */
  private final double[] shares;

  private final double[] levels;

  /** The fall of the straight line that lies under all the ground and is highest at mid-length. */
  private final double fall;

  private Hollows(double[] shares, double[] levels, double fall) {
    this.shares = shares;
    this.levels = levels;
    this.fall = fall;
  }

  /** Reads the terrain along a pipe. Places that it does not reach are passed over. */
  static Hollows under(PipeSpec pipe, Arc arc, Ground ground) {
    int steps = CoverStations.steps(pipe.length());
    double[] shares = new double[steps + 1];
    double[] levels = new double[steps + 1];
    levels[0] = pipe.groundUp();
    int last = 0;
    for (int step = 1; step <= steps; step++) {
      double share = (double) step / steps;
      Coordinate at = arc.pointAt(share);
      double level = step == steps ? pipe.groundDown() : ground.levelAt(at.x, at.y);
      if (step == steps
          || level < between(pipe.groundUp(), pipe.groundDown(), share) - NEGLIGIBLE) {
        while (last > 0
            && (levels[last] - levels[last - 1]) * (share - shares[last - 1])
                >= (level - levels[last - 1]) * (shares[last] - shares[last - 1])) {
          last--;
        }
        shares[++last] = share;
        levels[last] = level;
      }
    }
    if (last == 1) {
      return NONE;
    }
    int beyond = 1;
    while (shares[beyond] <= 0.5) {
      beyond++;
    }
    return new Hollows(
        Arrays.copyOfRange(shares, 1, last),
        Arrays.copyOfRange(levels, 1, last),
        (levels[beyond - 1] - levels[beyond]) / (shares[beyond] - shares[beyond - 1]));
  }

  /**
   * A window whose highest inverts are lowered until every pipe in it keeps a depth in the hollows.
   * Either end could give way, so it takes the pair of least mean depth. The window stays open if
   * any pipe in it can keep the depth.
   */
  LevelWindow narrow(LevelWindow window, double depth) {
    double free = Double.POSITIVE_INFINITY;
    if (!window.isOpen() || highestUp(window.downUnder(free), depth) >= window.upUnder(free)) {
      return window;
    }
    double best = bestFall(window, depth);
    double up = Math.min(window.highestUp(), window.highestDown() + best);
    for (int i = 0; i < shares.length; i++) {
      up = Math.min(up, levels[i] - depth + shares[i] * best);
    }
    double down = window.highestDown();
    for (int i = 0; i < shares.length; i++) {
      down = Math.min(down, up + (levels[i] - depth - up) / shares[i]);
    }
    return new LevelWindow(
        window.diameter(),
        window.lowestUp(),
        Math.min(window.highestUp(), highestUp(down, depth)),
        window.lowestDown(),
        down,
        window.leastFall(),
        window.greatestFall());
  }

  /** The fall nearest to the ground's own that is legal, and takes neither end too low. */
  private double bestFall(LevelWindow window, double depth) {
    double least = window.lowestUp() - window.highestDown();
    double most = Math.min(window.greatestFall(), window.highestUp() - window.lowestDown());
    for (int i = 0; i < shares.length; i++) {
      least = Math.max(least, (window.lowestUp() - levels[i] + depth) / shares[i]);
      most = Math.min(most, (levels[i] - depth - window.lowestDown()) / (1 - shares[i]));
    }
    return Math.max(window.leastFall(), Math.min(most, Math.max(least, fall)));
  }

  /** The highest start from which a pipe that ends at a level keeps the depth. */
  private double highestUp(double down, double depth) {
    double up = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      up = Math.min(up, down + (levels[i] - depth - down) / (1 - shares[i]));
    }
    return up;
  }

  private static double between(double first, double last, double share) {
    return first + share * (last - first);
  }
}
