package org.thalweg.planning.local;

import java.util.List;
import org.thalweg.planning.Point;

/**
 * How far apart manholes may stand, in metres.
 *
 * @param least the least separation of any two manholes
 * @param most the longest pipe
 */
public record Spacing(double least, double most) {
  /** Forgives the rounding in a pipe that was laid to exactly a limit. */
  private static final double ROUNDING = 1e-6;

  /** Twice what a pipe may grow when its ends are written to a tenth of a millimetre. */
  private static final double WRITING = 3e-4;

  public Spacing {
    if (!(least >= 0 && most > 0 && most >= least)) {
      throw new IllegalArgumentException("No pipe is from " + least + " to " + most + " m long");
    }
  }

  /** The length to lay a pipe that should be as long as it may: still legal once written out. */
  public double fullLength() {
    return most - WRITING;
  }

  /** Whether one pipe may have this length. */
  public boolean allows(double length) {
    return separates(length) && length <= most + ROUNDING;
  }

  /** Whether two manholes may stand this close. */
  public boolean separates(double distance) {
    return distance > ROUNDING && distance >= least - ROUNDING;
  }

  /** Whether all of a row of manholes stand apart. The last may be the first again, on a loop. */
  public boolean separates(List<Point> manholes) {
    int count = manholes.size();
    if (count > 2 && manholes.get(0).equals(manholes.get(count - 1))) {
      count--;
    }
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (!separates(manholes.get(i).distance(manholes.get(j)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The fewest pipes that span a length. */
  public int pipesFor(double length) {
    return Math.max(1, (int) Math.ceil((length - ROUNDING) / most));
  }
}
