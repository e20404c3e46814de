package org.thalweg.survey.corridor;

import java.util.BitSet;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.survey.mesh.DisjointSets;

/**
 * Trusts curbs that close. A leak always leaves some curb with the same space on both its sides;
 * where there is none, a space that is mostly road is all road, however wide parts of it are.
 */
final class Enclosures {
  private static final double MOSTLY = 0.8;

  private Enclosures() {}

  /** Changes the road in place. */
  static void fill(Mesh mesh, BitSet road) {
    DisjointSets spaces = new DisjointSets(mesh.triangles());
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      if (mesh.twin(edge) > edge && !mesh.isWall(edge)) {
        spaces.join(edge / 3, mesh.twin(edge) / 3);
      }
    }
    BitSet leaky = new BitSet();
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      int space = spaces.find(edge / 3);
      int twin = mesh.twin(edge);
      if (twin == Mesh.NONE || mesh.isWall(edge) && spaces.find(twin / 3) == space) {
        leaky.set(space);
      }
    }
    double[] surplus = new double[mesh.triangles()];
    for (int triangle = 0; triangle < surplus.length; triangle++) {
      double share = road.get(triangle) ? 1 : 0;
      surplus[spaces.find(triangle)] += (share - MOSTLY) * mesh.area(triangle);
    }
    for (int triangle = 0; triangle < surplus.length; triangle++) {
      int space = spaces.find(triangle);
      if (!leaky.get(space) && surplus[space] > 0) {
        road.set(triangle);
      }
    }
  }
}
