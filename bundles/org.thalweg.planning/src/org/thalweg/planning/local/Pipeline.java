package org.thalweg.planning.local;

import java.util.List;
import org.thalweg.planning.Point;

/**
 * Manholes joined by straight pipes.
 *
 * @param manholes from the source to the target, both included
 */
public record Pipeline(List<Point> manholes) {
  public Pipeline {
    manholes = List.copyOf(manholes);
    if (manholes.size() < 2) {
      throw new IllegalArgumentException("A pipeline needs a manhole at each end");
    }
  }

  public int pipes() {
    return manholes.size() - 1;
  }

  /** The horizontal length of all its pipes. */
  public double length() {
    double length = 0;
    for (int i = 1; i < manholes.size(); i++) {
      length += manholes.get(i - 1).distance(manholes.get(i));
    }
    return length;
  }
}
