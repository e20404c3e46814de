package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.survey.corridor.Shapes;

/** Divides a corridor into intersections and roads, numbered from west to east. */
public final class RoadNetwork {
  /** A road that joins no other is at least this long, and longer than it is wide. */
  private static final double SHORTEST_LONE_ROAD = 10;

  /** How far a centreline may be simplified, as a share of the road's least half-width. */
  private static final double SIMPLIFICATION = 0.03;

  private static final Comparator<Disc> WEST_TO_EAST =
      Comparator.comparing(disc -> Shapes.round(disc.centre()));

  private RoadNetwork() {}

  /** Takes a valid area, not empty, to the millimetre. It may turn out to hold no road. */
  public static Neighborhood of(Geometry corridor, Runnable checkpoint) {
    Skeleton skeleton = new MedialAxis(corridor, checkpoint).trace(checkpoint);
    Spurs.prune(skeleton, checkpoint);
    skeleton.branches().forEach(branch -> Paths.replace(branch.discs, Paths.even(branch.discs)));
    checkpoint.run();
    Islands.bypass(skeleton, checkpoint);
    Spurs.prune(skeleton, checkpoint);
    DeadEnds.trim(skeleton);
    for (Branch branch : skeleton.branches()) {
      checkpoint.run();
      if (isScrap(branch)) {
        skeleton.remove(branch);
      } else {
        anchorRing(branch);
        Paths.replace(branch.discs, Paths.smooth(branch.discs));
      }
    }
    IndexedFacetDistance edge = new IndexedFacetDistance(corridor);
    Junctions junctions = new Junctions(skeleton, edge);
    junctions.merge(checkpoint);
    DeadEnds.keepApart(skeleton);
    junctions.straighten(checkpoint);
    return describe(skeleton, edge, checkpoint);
  }

  private static boolean isScrap(Branch branch) {
    return branch.from.degree() == 1
        && branch.to.degree() == 1
        && branch.length() < Math.max(SHORTEST_LONE_ROAD, 2 * branch.meanRadius());
  }

  /** Puts the one node of a ring that joins no other road at its western end. */
  private static void anchorRing(Branch branch) {
    if (branch.isLoop() && branch.from.degree() == 2) {
      List<Disc> discs = branch.discs;
      discs.remove(0);
      Collections.rotate(discs, -discs.indexOf(Collections.min(discs, WEST_TO_EAST)));
      discs.add(discs.get(0));
      branch.from.disc = discs.get(0);
    }
  }

  private static Neighborhood describe(
      Skeleton skeleton, IndexedFacetDistance edge, Runnable checkpoint) {
    Neighborhood neighborhood = SewerFactory.eINSTANCE.createNeighborhood();
    List<Node> nodes = skeleton.nodes();
    nodes.sort(Comparator.comparing(node -> node.disc, WEST_TO_EAST));
    Map<Node, Intersection> intersections = new HashMap<>();
    for (Node node : nodes) {
      Coordinate centre = Shapes.round(node.disc.centre());
      Intersection intersection = SewerFactory.eINSTANCE.createIntersection();
      intersection.setId("I" + (intersections.size() + 1));
      intersection.setX(centre.x);
      intersection.setY(centre.y);
      double radius = edge.distance(Shapes.FACTORY.createPoint(centre));
      intersection.setRadius(Math.floor(radius * 1000) / 1000);
      intersections.put(node, intersection);
      neighborhood.getIntersections().add(intersection);
    }
    for (Branch branch : inOrder(skeleton)) {
      checkpoint.run();
      Road road = SewerFactory.eINSTANCE.createRoad();
      road.setId("R" + (neighborhood.getRoads().size() + 1));
      road.setFrom(intersections.get(branch.from));
      road.setTo(intersections.get(branch.to));
      road.setCentreline(centreline(branch.discs));
      neighborhood.getRoads().add(road);
    }
    return neighborhood;
  }

  private static List<Branch> inOrder(Skeleton skeleton) {
    List<Branch> branches = new ArrayList<>(skeleton.branches());
    for (Branch branch : branches) {
      if (WEST_TO_EAST.compare(branch.from.disc, branch.to.disc) > 0) {
        branch.leaving(branch.to);
      }
    }
    branches.sort(
        Comparator.comparing((Branch branch) -> branch.from.disc, WEST_TO_EAST)
            .thenComparing(branch -> branch.to.disc, WEST_TO_EAST)
            .thenComparingDouble(Branch::length));
    return branches;
  }

  private static LineString centreline(List<Disc> path) {
    double narrowest = path.stream().mapToDouble(Disc::radius).min().orElse(0);
    Geometry line = DouglasPeuckerSimplifier.simplify(Paths.line(path), SIMPLIFICATION * narrowest);
    return Shapes.lines(line).get(0);
  }
}
