package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Opens the rings round islands and medians, so that a road passes them on one side. A way is
 * dropped where another joins its ends without much detour, and the roads that remain are near
 * enough to serve it. No block of houses is that narrow. The longest and narrowest way goes first.
 */
final class Islands {
  /** How far the far edge of a dropped way may lie from a remaining centreline. */
  private static final double REACH = 18;

  /** The way round may be twice as long as the one dropped, and this much more. */
  private static final double DETOUR = 120;

  /** The same for a way inside a junction, which needs no pipeline of its own anyway. */
  private static final double JUNCTION_DETOUR = 15;

  private static final int DISCS_PER_SAMPLE = 4;

  private record Sample(Disc disc, Branch branch) {}

  private record Visit(Node node, double distance) {}

  private final Skeleton skeleton;
  private final STRtree samples = new STRtree();

  private Islands(Skeleton skeleton) {
    this.skeleton = skeleton;
    for (Branch branch : skeleton.branches()) {
      for (int i = 0; i < branch.discs.size(); i += DISCS_PER_SAMPLE) {
        Disc disc = branch.discs.get(i);
        samples.insert(new Envelope(disc.centre()), new Sample(disc, branch));
      }
    }
  }

  /** Takes a skeleton whose paths are even. */
  static void bypass(Skeleton skeleton, Runnable checkpoint) {
    Islands islands = new Islands(skeleton);
    List<Branch> ways = skeleton.branches();
    ways.removeIf(Branch::isSpur);
    ways.sort(Comparator.comparingDouble(way -> -way.length() / way.meanRadius()));
    // Dropping two ways at a fork leaves the third as a stub, and dropping that may leave another.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Branch way : ways) {
        checkpoint.run();
        if (skeleton.contains(way)
            && islands.isServed(way.discs.get(way.discs.size() / 2), way)
            && (way.isSpur() || hasWayRound(way))
            && islands.canSpare(way)) {
          skeleton.remove(way);
          changed = true;
        }
      }
    }
    skeleton.nodes().forEach(skeleton::dissolve);
  }

  private static boolean hasWayRound(Branch way) {
    boolean inJunction = way.length() < way.from.disc.radius() + way.to.disc.radius();
    double limit = 2 * way.length() + (inJunction ? JUNCTION_DETOUR : DETOUR);
    Queue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    Set<Node> reached = new HashSet<>();
    queue.add(new Visit(way.from, 0));
    while (!queue.isEmpty() && !reached.contains(way.to)) {
      Visit visit = queue.remove();
      if (visit.distance <= limit && reached.add(visit.node)) {
        for (Branch next : visit.node.branches) {
          if (next != way) {
            queue.add(new Visit(next.otherEnd(visit.node), visit.distance + next.length()));
          }
        }
      }
    }
    return reached.contains(way.to);
  }

  /** Whether the others serve this way, and the ways dropped earlier that may have relied on it. */
  private boolean canSpare(Branch way) {
    for (Sample sample : near(Paths.line(way.discs).getEnvelopeInternal())) {
      if ((sample.branch == way || !skeleton.contains(sample.branch))
          && !isServed(sample.disc, way)) {
        return false;
      }
    }
    return true;
  }

  private boolean isServed(Disc disc, Branch without) {
    return near(new Envelope(disc.centre())).stream()
        .anyMatch(
            other ->
                other.branch != without
                    && other.disc.distance(disc) + disc.radius() <= REACH
                    && skeleton.contains(other.branch));
  }

  private List<Sample> near(Envelope window) {
    window.expandBy(REACH);
    List<Sample> found = new ArrayList<>();
    samples.query(window, item -> found.add((Sample) item));
    return found;
  }
}
