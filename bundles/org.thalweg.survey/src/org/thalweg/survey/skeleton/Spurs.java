package org.thalweg.survey.skeleton;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Prunes the branches that lead into corners, bays and driveways, the slightest first. */
final class Spurs {
  /** A road reaches at least this far beyond the circle of its junction. */
  private static final double SHORTEST_ROAD = 10;

  private record Spur(Branch branch, Node junction, double reach) {}

  private Spurs() {}

  static void prune(Skeleton skeleton, Runnable checkpoint) {
    Queue<Spur> queue = new PriorityQueue<>(Comparator.comparingDouble(Spur::reach));
    skeleton.branches().forEach(branch -> offer(branch, queue));
    while (!queue.isEmpty()) {
      checkpoint.run();
      Spur spur = queue.remove();
      if (skeleton.contains(spur.branch)) {
        skeleton.remove(spur.branch);
        skeleton.dissolve(spur.junction).ifPresent(joined -> offer(joined, queue));
      }
    }
  }

  private static void offer(Branch branch, Queue<Spur> queue) {
    if (!branch.isSpur()) {
      return;
    }
    Node junction = branch.from.degree() == 1 ? branch.to : branch.from;
    double reach = 0;
    for (Disc disc : branch.discs) {
      reach =
          Math.max(reach, junction.disc.distance(disc) + disc.radius() - junction.disc.radius());
      if (reach >= SHORTEST_ROAD) {
        return;
      }
    }
    queue.add(new Spur(branch, junction, reach));
  }
}
