package org.thalweg.survey.corridor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.survey.mesh.DisjointSets;

/**
 * Divides triangles into road and other land, so as to follow the votes with the least length of
 * boundary where no curb is drawn. That closes open road ends straight across, and stops leaks.
 *
 * <p>Since every vertex lies on a curb, the triangles hang together almost as a forest. The cut is
 * solved exactly on the forest of the widest openings; the few narrow ones left out cost nothing.
 */
final class RoadCut {
  private RoadCut() {}

  /** The triangles that are road. */
  static BitSet of(Mesh mesh, double[] votes, Runnable checkpoint) {
    BitSet forest = widestOpenings(mesh, checkpoint);
    int[] towardsRoot = new int[votes.length];
    int[] order = rootsFirst(mesh, forest, towardsRoot);
    checkpoint.run();
    double[] gains = votes.clone();
    for (int i = order.length - 1; i >= 0; i--) {
      int edge = towardsRoot[order[i]];
      if (edge != Mesh.NONE) {
        double cost = mesh.length(edge);
        gains[mesh.twin(edge) / 3] += Math.max(-cost, Math.min(cost, gains[order[i]]));
      }
    }
    BitSet road = new BitSet();
    for (int triangle : order) {
      int edge = towardsRoot[triangle];
      double pull =
          edge == Mesh.NONE ? 0 : mesh.length(edge) * (road.get(mesh.twin(edge) / 3) ? 1 : -1);
      road.set(triangle, gains[triangle] + pull > 0);
    }
    return road;
  }

  /** The edges of a maximum spanning forest (Kruskal), both halves of each. */
  private static BitSet widestOpenings(Mesh mesh, Runnable checkpoint) {
    long[] openings =
        IntStream.range(0, 3 * mesh.triangles())
            .filter(edge -> mesh.twin(edge) > edge && !mesh.isWall(edge))
            .mapToLong(edge -> (long) Float.floatToIntBits((float) mesh.length(edge)) << 32 | edge)
            .toArray();
    Arrays.sort(openings);
    DisjointSets trees = new DisjointSets(mesh.triangles());
    BitSet forest = new BitSet();
    for (int i = openings.length - 1; i >= 0; i--) {
      checkpoint.run();
      int edge = (int) openings[i];
      if (trees.join(edge / 3, mesh.twin(edge) / 3)) {
        forest.set(edge);
        forest.set(mesh.twin(edge));
      }
    }
    return forest;
  }

  /** Lists each triangle after its parent, and notes the edge that leads to the parent. */
  private static int[] rootsFirst(Mesh mesh, BitSet forest, int[] towardsRoot) {
    int[] order = new int[towardsRoot.length];
    BitSet seen = new BitSet();
    int count = 0;
    for (int done = 0, root = 0; done < order.length; done++) {
      if (done == count) {
        root = seen.nextClearBit(root);
        seen.set(root);
        towardsRoot[root] = Mesh.NONE;
        order[count++] = root;
      }
      for (int edge = 3 * order[done]; edge < 3 * order[done] + 3; edge++) {
        if (forest.get(edge) && edge != towardsRoot[order[done]]) {
          int child = mesh.twin(edge) / 3;
          seen.set(child);
          towardsRoot[child] = mesh.twin(edge);
          order[count++] = child;
        }
      }
    }
    return order;
  }
}
