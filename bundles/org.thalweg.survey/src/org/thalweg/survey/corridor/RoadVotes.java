package org.thalweg.survey.corridor;

import java.util.Arrays;
import java.util.BitSet;
import org.thalweg.model.mesh.Mesh;

/**
 * The evidence for each triangle between curbs being road. A curb has road on one side only, so
 * each piece of it compares its two sides: where one faces another curb across a road's width, and
 * the other is much wider, it votes for the first and against the second.
 */
final class RoadVotes {
  /** Per metre of curb, against a cost of one per metre for an edge of the road without a curb. */
  private static final double WEIGHT = 2;

  private static final double WIDEST_ROAD = 40;
  private static final double ORDINARY_ROAD = 16;

  /** A narrower space is the curb itself, drawn as two lines. */
  private static final double SLIVER = 1.4;

  /** Smaller triangles may lie in a notch of a jagged curb. */
  private static final double NOTCH = 4;

  /** Curbs face each other where a triangle spans this share of its circle; in corners, less. */
  private static final double FACING = 0.87;

  /** A vote makes road likely for this many triangles round it. */
  private static final int SPREAD = 4;

  private final Mesh mesh;

  private RoadVotes(Mesh mesh) {
    this.mesh = mesh;
  }

  /** By triangle: positive for road, negative against. */
  static double[] of(Mesh mesh, Runnable checkpoint) {
    RoadVotes sides = new RoadVotes(mesh);
    double[] votes = new double[mesh.triangles()];
    Arrays.setAll(votes, triangle -> mesh.touchesFrame(triangle) ? Double.NEGATIVE_INFINITY : 0);
    for (int edge = 0; edge < 3 * votes.length; edge++) {
      if (mesh.isWall(edge)) {
        checkpoint.run();
        int here = sides.openSpace(edge / 3);
        int behind = sides.openSpace(mesh.twin(edge) / 3);
        double vote = WEIGHT * mesh.length(edge) * sides.confidence(here, behind);
        votes[here] += vote;
        votes[behind] -= vote;
      }
    }
    sides.opposeBehindRoads(votes);
    return votes;
  }

  /**
   * Votes against what lies behind a curb from likely road, unless it is likely road too. This
   * tells a narrow block, such as the wedge between two roads, from the roads beside it.
   */
  private void opposeBehindRoads(double[] votes) {
    BitSet likely = new BitSet();
    for (int triangle = 0; triangle < votes.length; triangle++) {
      likely.set(triangle, votes[triangle] > WEIGHT / 4);
    }
    for (int step = 0; step < SPREAD; step++) {
      for (int triangle : likely.stream().toArray()) {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          if (!mesh.isWall(edge) && votes[mesh.twin(edge) / 3] >= 0) {
            likely.set(mesh.twin(edge) / 3);
          }
        }
      }
    }
    for (int edge = 0; edge < 3 * votes.length; edge++) {
      if (mesh.isWall(edge) && !likely.get(edge / 3) && likely.get(mesh.twin(edge) / 3)) {
        votes[edge / 3] -= WEIGHT / 2 * mesh.length(edge);
      }
    }
  }

  /** From 0 to 1: how surely the first triangle is road, given the one behind its curb. */
  private double confidence(int here, int behind) {
    double width = 2 * mesh.circumradius(here);
    double span = span(here);
    if (span < SLIVER || span < FACING * width || width > WIDEST_ROAD) {
      return 0;
    }
    if (span(behind) < SLIVER) {
      return width < ORDINARY_ROAD ? 1 : 0;
    }
    double other = 2 * mesh.circumradius(behind);
    return clamp(other / width - 1.25) * clamp(other / ORDINARY_ROAD - 1);
  }

  /** The triangle itself, or the one that its notch opens into. */
  private int openSpace(int triangle) {
    int at = triangle;
    while (span(at) < NOTCH) {
      int exit = longestEdge(at);
      if (mesh.isWall(exit) || span(mesh.twin(exit) / 3) < 1.1 * span(at)) {
        break;
      }
      at = mesh.twin(exit) / 3;
    }
    return at;
  }

  private double span(int triangle) {
    return mesh.length(longestEdge(triangle));
  }

  private int longestEdge(int triangle) {
    int longest = 3 * triangle;
    for (int edge = longest + 1; edge < 3 * triangle + 3; edge++) {
      longest = mesh.length(edge) > mesh.length(longest) ? edge : longest;
    }
    return longest;
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
