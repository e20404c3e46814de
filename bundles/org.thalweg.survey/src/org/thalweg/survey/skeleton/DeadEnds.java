package org.thalweg.survey.skeleton;

import java.util.List;

/** Draws each dead end back from the corner that the medial axis runs into. */
final class DeadEnds {
  /**
   * The end moves back while the radius grows by more than this for each metre. In a square corner
   * it grows by 0.71, and along a road not at all.
   */
  private static final double WIDENING = 0.4;

  /** A tapering road ends where a manhole last fits. */
  private static final double LEAST_RADIUS = 0.75;

  private DeadEnds() {}

  static void trim(Skeleton skeleton) {
    for (Node node : skeleton.nodes()) {
      if (node.degree() == 1) {
        List<Disc> path = node.branches.get(0).leaving(node).discs;
        path.subList(0, lastCircle(path)).clear();
        node.disc = path.get(0);
      }
    }
  }

  /** Draws back the dead ends that crowd another node, as at a pinch or beside a thin median. */
  static void keepApart(Skeleton skeleton) {
    List<Node> nodes = skeleton.nodes();
    for (Node node : nodes) {
      while (node.degree() == 1 && isCrowded(node, nodes)) {
        Branch branch = node.branches.get(0).leaving(node);
        if (branch.discs.size() > 2) {
          branch.discs.remove(0);
          node.disc = branch.discs.get(0);
        } else {
          skeleton.remove(branch);
          skeleton.dissolve(branch.to);
        }
      }
    }
  }

  private static boolean isCrowded(Node node, List<Node> nodes) {
    for (Node other : nodes) {
      if (other.disc.distance(node.disc) < Junctions.LEAST_SEPARATION
          && other != node
          && other.degree() > 0) {
        return true;
      }
    }
    return false;
  }

  private static int lastCircle(List<Disc> path) {
    int first = 0;
    while (first < path.size() - 2 && path.get(first).radius() < LEAST_RADIUS) {
      first++;
    }
    if (path.get(first).radius() < LEAST_RADIUS) {
      first = 0;
    }
    int best = first;
    double bestScore = path.get(first).radius();
    double along = 0;
    for (int i = first + 1; i < path.size() - 1; i++) {
      along += path.get(i - 1).distance(path.get(i));
      double score = path.get(i).radius() - WIDENING * along;
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }
}
