package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.model.RepairKind;
import org.thalweg.survey.mesh.Mesh;
import org.thalweg.survey.mesh.Walls;

/**
 * Finds the road between curb lines, which may be in any order and direction, broken, doubled and
 * open at the ends of roads.
 */
public final class CurbCorridor {
  /** Ends this close were meant to meet, and are joined without a word. */
  private static final double SNAP = 0.01;

  private static final double SPACING = 1;

  private CurbCorridor() {}

  /** A valid area, empty where the curbs bound no road. */
  public static Geometry of(
      Geometry drawing, List<Coordinate> outfalls, Repairs repairs, Runnable checkpoint) {
    List<LineString> single = Doubles.drop(Shapes.lines(drawing), repairs, checkpoint);
    List<LineString> curbs = Shapes.node(single, new SnappingNoder(SNAP));
    List<LineString> bridges = Gaps.bridge(curbs, checkpoint);
    curbs.addAll(bridges);
    curbs = Shapes.node(curbs, new SnapRoundingNoder(Shapes.MILLIMETRES));
    if (curbs.isEmpty()) {
      return Shapes.area(List.of());
    }
    Mesh mesh =
        Walls.triangulate(
            curbs.stream().map(LineString::getCoordinates).toList(), SPACING, checkpoint);
    BitSet road = RoadCut.of(mesh, RoadVotes.of(mesh, checkpoint), checkpoint);
    Enclosures.fill(mesh, road);
    Patches.correct(mesh, road, outfalls, checkpoint);

    RoadOutline outline = new RoadOutline(mesh, road);
    Geometry corridor = Shapes.area(outline.polygons(checkpoint));
    LoneCurbs lone = new LoneCurbs(mesh, road);
    List<Geometry> strips = lone.strips(repairs);
    List<Closure> closures = new ArrayList<>(outline.closures());
    if (!strips.isEmpty()) {
      Geometry added = OverlayNGRobust.union(strips);
      PreparedGeometry reopened = PreparedGeometryFactory.prepare(added);
      closures.removeIf(closure -> reopened.crosses(closure.line()));
      checkpoint.run();
      corridor = PolygonCorridor.unite(List.of(corridor, added), checkpoint);
    }
    bridges.forEach(bridge -> closures.add(new Closure(RepairKind.GAP, bridge)));
    closures.forEach(closure -> closure.report(repairs));
    for (Geometry stray : outline.strays(lone.followed())) {
      repairs.add(
          RepairKind.STRAY,
          stray,
          "Left out %.1f m of line that is not the edge of a road.",
          stray.getLength());
    }
    return corridor;
  }
}
