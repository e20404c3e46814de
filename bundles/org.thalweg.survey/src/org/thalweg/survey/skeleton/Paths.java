package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.thalweg.survey.corridor.Shapes;

/** Measures and reshapes paths of discs. The ends of a path never move. */
final class Paths {
  /** The most that the discs of an even path lie apart. */
  static final double STEP = 0.5;

  /** Averaging over less than a disc's radius keeps the result inside that disc. */
  private static final double SMOOTHING = 0.7;

  private Paths() {}

  static double length(List<Disc> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i - 1).distance(path.get(i));
    }
    return length;
  }

  static LineString line(List<Disc> path) {
    return Shapes.line(path.stream().map(Disc::centre).toList());
  }

  /** The same path with its discs at even steps, three at least. */
  static List<Disc> even(List<Disc> path) {
    double length = length(path);
    int steps = Math.max(2, (int) Math.ceil(length / STEP));
    List<Disc> even = new ArrayList<>(List.of(path.get(0)));
    double passed = 0;
    for (int i = 1; i < path.size(); i++) {
      double stride = path.get(i - 1).distance(path.get(i));
      while (even.size() < steps && even.size() * length / steps <= passed + stride) {
        double share = stride == 0 ? 0 : (even.size() * length / steps - passed) / stride;
        even.add(path.get(i - 1).towards(path.get(i), share));
      }
      passed += stride;
    }
    even.add(path.get(path.size() - 1));
    return even;
  }

  /** An even path without the ripple that a jagged or sampled edge gives the medial axis. */
  static List<Disc> smooth(List<Disc> path) {
    List<Disc> even = even(path);
    List<Disc> smooth = new ArrayList<>();
    for (int i = 0; i < even.size(); i++) {
      Disc disc = even.get(i);
      double reach = Math.min(SMOOTHING * disc.radius() / STEP, Math.min(i, even.size() - 1 - i));
      double dx = 0;
      double dy = 0;
      double weights = 1;
      for (int offset = 1; offset < reach; offset++) {
        double weight = 1 - offset / reach;
        dx += weight * (even.get(i - offset).x() + even.get(i + offset).x() - 2 * disc.x());
        dy += weight * (even.get(i - offset).y() + even.get(i + offset).y() - 2 * disc.y());
        weights += 2 * weight;
      }
      smooth.add(new Disc(disc.x() + dx / weights, disc.y() + dy / weights, disc.radius()));
    }
    return smooth;
  }

  /** Puts other discs in place of those of a path. */
  static void replace(List<Disc> path, List<Disc> discs) {
    path.clear();
    path.addAll(discs);
  }
}
