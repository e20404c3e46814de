package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Merges the forks of the medial axis that belong to one junction, and leads every road straight to
 * the junction's centre. The axis only ever forks in three, so a crossroads starts as two forks.
 */
final class Junctions {
  /** Centres any closer are merged whatever their circles, for want of room for two manholes. */
  static final double LEAST_SEPARATION = 4.01;

  private static final double LEAST_ANGLE = Math.toRadians(15);

  /** A straightened road keeps this share of its half-width from the edge. */
  private static final double CLEARANCE = 0.5;

  /** One end of a branch: a copy of its path from that end, and how many discs a shortcut skips. */
  private record Arm(Node node, Branch branch, List<Disc> path, int skipped) {}

  private final Skeleton skeleton;
  private final IndexedFacetDistance edge;

  Junctions(Skeleton skeleton, IndexedFacetDistance edge) {
    this.skeleton = skeleton;
    this.edge = edge;
  }

  void merge(Runnable checkpoint) {
    for (boolean changed = true; changed; ) {
      changed = false;
      List<Branch> links = skeleton.branches();
      links.removeIf(link -> !isWithinOneJunction(link));
      links.sort(Comparator.comparingDouble(Branch::length));
      for (Branch link : links) {
        checkpoint.run();
        changed |= skeleton.contains(link) && isWithinOneJunction(link) && contract(link);
      }
    }
  }

  void straighten(Runnable checkpoint) {
    for (Node node : skeleton.nodes()) {
      checkpoint.run();
      if (node.degree() > 2) {
        List<Arm> arms = arms(List.of(node), Optional.empty(), node.disc, 1);
        if (fanOut(arms, node.disc)) {
          attach(arms, node);
        }
      }
    }
  }

  private static boolean isWithinOneJunction(Branch link) {
    double radii = link.from.disc.radius() + link.to.disc.radius();
    boolean crowded = link.from.disc.distance(link.to.disc) < LEAST_SEPARATION;
    return !link.isLoop()
        && link.from.degree() > 2
        && link.to.degree() > 2
        && link.length() < Math.max(radii, crowded ? 2 * LEAST_SEPARATION : 0);
  }

  private boolean contract(Branch link) {
    // The centre lies nearer the end that already stands for more forks.
    double share = (link.to.degree() - 2.0) / (link.from.degree() + link.to.degree() - 4);
    List<Disc> path = Paths.even(link.discs);
    double place = share * (path.size() - 1);
    Disc centre = path.get((int) place).towards(path.get((int) place + 1), place % 1);
    for (double reach : new double[] {1, 2, 0.5}) {
      List<Arm> arms = arms(List.of(link.from, link.to), Optional.of(link), centre, reach);
      if (fanOut(arms, centre)) {
        skeleton.remove(link);
        attach(arms, new Node(centre));
        return true;
      }
    }
    return false;
  }

  private List<Arm> arms(List<Node> nodes, Optional<Branch> link, Disc centre, double reach) {
    List<Arm> arms = new ArrayList<>();
    for (Node node : nodes) {
      for (Branch branch : node.branches) {
        if (link.filter(branch::equals).isEmpty()) {
          List<Disc> path = List.copyOf(branch.leaving(node).discs);
          int skipped = shortcut(centre, path, reach * node.disc.radius());
          arms.add(new Arm(node, branch, path, skipped));
        }
      }
    }
    return arms;
  }

  /** The farthest disc within reach, in the near half of a path, in plain view of the centre. */
  private int shortcut(Disc centre, List<Disc> path, double reach) {
    int last = 1;
    while (2 * (last + 1) < path.size() && path.get(last).distance(path.get(0)) < reach) {
      last++;
    }
    for (; last > 1; last--) {
      Disc target = path.get(last);
      if (clearance(centre, target) >= CLEARANCE * Math.min(centre.radius(), target.radius())) {
        break;
      }
    }
    return last;
  }

  /** Whether the shortcuts stay in the corridor, part at fair angles, and cross no other arm. */
  private boolean fanOut(List<Arm> arms, Disc centre) {
    for (Arm arm : arms) {
      Disc target = arm.path.get(arm.skipped);
      if (clearance(centre, target) < 0.1 * Math.min(centre.radius(), target.radius())) {
        return false;
      }
      LineString shortcut = Paths.line(List.of(centre, target));
      for (Arm other : arms) {
        if (other != arm && conflict(shortcut, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean conflict(LineString shortcut, Arm other) {
    double angle =
        Angle.angleBetween(
            shortcut.getCoordinateN(1),
            shortcut.getCoordinateN(0),
            other.path.get(other.skipped).centre());
    int end = Math.max(other.skipped + 1, other.path.size() / 2);
    return angle < LEAST_ANGLE
        || end > other.skipped + 1
            && shortcut.intersects(Paths.line(other.path.subList(other.skipped, end)));
  }

  private void attach(List<Arm> arms, Node junction) {
    junction.branches.clear();
    for (Arm arm : arms) {
      Branch branch = arm.branch;
      // Of a loop's two ends, this is the one that has not been redrawn yet.
      if (branch.from != arm.node || branch.discs.get(1) != arm.path.get(1)) {
        branch.leaving(branch.to);
      }
      branch.discs.subList(0, arm.skipped).clear();
      Disc target = branch.discs.remove(0);
      branch.discs.addAll(0, Paths.even(List.of(junction.disc, target)));
      branch.from = junction;
      junction.branches.add(branch);
    }
  }

  private double clearance(Disc a, Disc b) {
    return edge.distance(Paths.line(List.of(a, b)));
  }
}
