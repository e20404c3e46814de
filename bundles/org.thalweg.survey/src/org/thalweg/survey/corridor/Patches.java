package org.thalweg.survey.corridor;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.survey.mesh.DisjointSets;

/**
 * Corrects the division into road and other land by looking at whole patches, where the widths on
 * either side of a curb mislead: islands, sidewalks, and junctions boxed in by lines.
 */
final class Patches {
  /** A patch with larger roads behind this share of its curbs is an island. */
  private static final double SURROUNDED = 0.7;

  private static final double LARGEST_JUNCTION = 1500;
  private static final double WIDEST_STREET = 20;

  /** A street is at least this many times as long as it is wide. */
  private static final double SLENDER = 12;

  /** Triangles of one kind that hang together without crossing a curb. */
  private static final class Patch {
    final Map<Patch, Double> curbsTo = new LinkedHashMap<>();
    boolean road;
    boolean enclosed = true;
    double area;
    double curb;

    double width() {
      return 2 * area / curb;
    }

    List<Patch> roadsBeside() {
      return curbsTo.keySet().stream().filter(other -> other.road && other != this).toList();
    }
  }

  private final Mesh mesh;
  private final DisjointSets sets;
  private final Map<Integer, Patch> patches = new LinkedHashMap<>();

  private Patches(Mesh mesh, BitSet road, Runnable checkpoint) {
    this.mesh = mesh;
    sets = new DisjointSets(mesh.triangles());
    for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
      int twin = mesh.twin(edge);
      if (twin > edge && !mesh.isWall(edge) && road.get(edge / 3) == road.get(twin / 3)) {
        sets.join(edge / 3, twin / 3);
      }
    }
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      checkpoint.run();
      Patch patch = patch(triangle);
      patch.road = road.get(triangle);
      patch.area += mesh.area(triangle);
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        int twin = mesh.twin(edge);
        if (mesh.isWall(edge)) {
          patch.curb += mesh.length(edge);
          patch.curbsTo.merge(patch(twin / 3), mesh.length(edge), Double::sum);
        } else if (twin == Mesh.NONE) {
          patch.enclosed = false;
        }
      }
    }
  }

  /** Changes the road in place. Where there is none, any enclosure round an outfall becomes it. */
  static void correct(Mesh mesh, BitSet road, List<Coordinate> outfalls, Runnable checkpoint) {
    Patches all = new Patches(mesh, road, checkpoint);
    all.each(Patches::preferStreetToSidewalks);
    all.each(Patches::dropIsland);
    all.each(Patches::openJunction);
    if (road.isEmpty()) {
      outfalls.forEach(all::takeEnclosure);
    }
    for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
      road.set(triangle, all.patch(triangle).road);
    }
  }

  private static void preferStreetToSidewalks(Patch patch) {
    List<Patch> beside = patch.roadsBeside();
    double width = patch.width();
    if (!patch.road
        && patch.enclosed
        && width < WIDEST_STREET
        && patch.curb > 2 * SLENDER * width
        && !beside.isEmpty()
        && beside.stream().allMatch(walk -> walk.area < patch.area && walk.width() < width)) {
      patch.road = true;
      beside.forEach(walk -> walk.road = false);
    }
  }

  private static void dropIsland(Patch patch) {
    double shared = 0;
    for (Patch other : patch.roadsBeside()) {
      shared += other.area > patch.area ? patch.curbsTo.getOrDefault(other, 0.0) : 0;
    }
    patch.road &= shared < SURROUNDED * patch.curb;
  }

  private static void openJunction(Patch patch) {
    patch.road |= patch.area < LARGEST_JUNCTION && patch.roadsBeside().size() > 1;
  }

  private void takeEnclosure(Coordinate outfall) {
    int triangle = mesh.locate(outfall.x, outfall.y, 0);
    if (triangle != Mesh.NONE) {
      patch(triangle).road = patch(triangle).enclosed;
    }
  }

  private void each(Consumer<Patch> rule) {
    patches.values().forEach(rule);
  }

  private Patch patch(int triangle) {
    return patches.computeIfAbsent(sets.find(triangle), root -> new Patch());
  }
}
