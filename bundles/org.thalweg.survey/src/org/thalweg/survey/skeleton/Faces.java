package org.thalweg.survey.skeleton;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.thalweg.survey.mesh.DisjointSets;
import org.thalweg.survey.mesh.Mesh;

/** The pieces of land that a skeleton runs between, each known by any vertex on its edge. */
final class Faces {
  /** Land whose mean width is less is an island or a median, with no room for houses. */
  private static final double NARROWEST_BLOCK = 10;

  private final DisjointSets faces;
  private final BitSet blocks = new BitSet();

  Faces(Mesh mesh, BitSet inside, IntPredicate isPassage) {
    faces = new DisjointSets(mesh.vertices());
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      if (!isPassage.test(edge)) {
        faces.join(mesh.from(edge), mesh.to(edge));
      }
    }
    double[] areas = new double[mesh.vertices()];
    double[] perimeters = new double[mesh.vertices()];
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      if (!inside.get(triangle)) {
        int face = faces.find(mesh.from(3 * triangle));
        areas[face] += mesh.area(triangle);
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          perimeters[face] += mesh.isWall(edge) ? mesh.length(edge) : 0;
        }
      }
    }
    for (int face = 0; face < areas.length; face++) {
      if (2 * areas[face] > NARROWEST_BLOCK * perimeters[face]) {
        blocks.set(face);
      }
    }
  }

  /** Whether a branch is on a ring round an island, so that the skeleton holds without it. */
  boolean ringsIsland(Branch branch) {
    int one = faces.find(branch.sides.one());
    int other = faces.find(branch.sides.other());
    return one != other && !(blocks.get(one) && blocks.get(other));
  }

  /** Makes one face of those on both sides of a branch that has gone. */
  void join(Branch branch) {
    int one = faces.find(branch.sides.one());
    int other = faces.find(branch.sides.other());
    faces.join(one, other);
    blocks.set(faces.find(one), blocks.get(one) || blocks.get(other));
  }
}
