package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.model.mesh.Walls;
import org.thalweg.survey.corridor.Shapes;

/**
 * The medial axis of a corridor: the circumcentres of a fine triangulation of it, linked as their
 * triangles are. It is broken where the corridor is too narrow for a pipe.
 */
final class MedialAxis {
  private static final double SPACING = 1;
  private static final double NARROWEST = 0.5;

  private final Mesh mesh;

  private final BitSet usable = new BitSet();
  private final BitSet traced = new BitSet();
  private final Map<Integer, Node> nodes = new HashMap<>();

  MedialAxis(Geometry corridor, Runnable checkpoint) {
    List<Coordinate[]> rings =
        Shapes.lines(corridor).stream().map(LineString::getCoordinates).toList();
    mesh = Walls.triangulate(rings, SPACING, checkpoint);
    for (int triangle : inside(mesh).stream().toArray()) {
      checkpoint.run();
      Disc disc = disc(triangle);
      usable.set(triangle, 2 * disc.radius() >= NARROWEST && mesh.reaches(triangle, disc.centre()));
    }
  }

  Skeleton trace(Runnable checkpoint) {
    Skeleton skeleton = new Skeleton();
    // The second round finds rings, on which no triangle is a node of its own accord.
    for (boolean rings : new boolean[] {false, true}) {
      for (int edge = 0; edge < 3 * mesh.triangles(); edge++) {
        if (!traced.get(edge) && isPassage(edge) && (rings || degree(edge / 3) != 2)) {
          checkpoint.run();
          skeleton.add(follow(edge));
        }
      }
    }
    return skeleton;
  }

  private Branch follow(int first) {
    Node start = node(first / 3);
    List<Disc> discs = new ArrayList<>(List.of(start.disc));
    for (int edge = first; ; ) {
      int entry = mesh.twin(edge);
      int triangle = entry / 3;
      traced.set(edge);
      traced.set(entry);
      discs.add(disc(triangle));
      if (triangle == first / 3 || degree(triangle) != 2) {

        return new Branch(start, node(triangle), discs);
      }
      edge = isPassage(Mesh.next(entry)) ? Mesh.next(entry) : Mesh.previous(entry);
    }
  }

  private Node node(int triangle) {
    return nodes.computeIfAbsent(triangle, unseen -> new Node(disc(triangle)));
  }

  private int degree(int triangle) {
    int degree = 0;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      degree += isPassage(edge) ? 1 : 0;
    }
    return degree;
  }

  private boolean isPassage(int edge) {
    return usable.get(edge / 3)
        && !mesh.isWall(edge)
        && usable.get(mesh.twin(edge) / 3)
        && mesh.length(edge) >= NARROWEST;
  }

  private Disc disc(int triangle) {
    Coordinate centre = mesh.circumcentre(triangle);
    double radius = centre.distance(mesh.point(mesh.from(3 * triangle)));
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.isWall(edge)) {
        radius =
            Distance.pointToSegment(centre, mesh.point(mesh.from(edge)), mesh.point(mesh.to(edge)));
      }
    }
    return new Disc(centre.x, centre.y, radius);
  }

  /** The triangles that lie behind an odd number of walls, seen from the frame. */
  private static BitSet inside(Mesh mesh) {
    BitSet inside = new BitSet();
    BitSet seen = new BitSet();
    int[] queue = new int[mesh.triangles()];
    while (!mesh.touchesFrame(queue[0])) {
      queue[0]++;
    }
    seen.set(queue[0]);
    for (int done = 0, count = 1; done < count; done++) {
      int triangle = queue[done];
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        int twin = mesh.twin(edge);
        if (twin != Mesh.NONE && !seen.get(twin / 3)) {
          seen.set(twin / 3);
          inside.set(twin / 3, inside.get(triangle) != mesh.isWall(edge));
          queue[count++] = twin / 3;
        }
      }
    }
    return inside;
  }
}
