package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Opens the rings round islands and medians, so that a road passes them on one side. The longest
 * and narrowest way round goes first, but only where the roads that remain can serve it.
 */
final class Islands {
  /** How far the far edge of a dropped way may lie from a remaining centreline. */
  private static final double REACH = 18;

  private static final int DISCS_PER_SAMPLE = 4;

  private record Sample(Disc disc, Branch branch) {}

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
  static void bypass(Skeleton skeleton, Faces faces, Runnable checkpoint) {
    List<Branch> ways = skeleton.branches();
    ways.removeIf(branch -> !faces.ringsIsland(branch));
    if (ways.isEmpty()) {
      return;
    }
    ways.sort(Comparator.comparingDouble(way -> -way.length() / way.meanRadius()));
    Islands islands = new Islands(skeleton);
    for (Branch way : ways) {
      checkpoint.run();
      if (faces.ringsIsland(way) && islands.canSpare(way)) {
        skeleton.remove(way);
        faces.join(way);
      }
    }
    skeleton.nodes().forEach(skeleton::dissolve);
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
