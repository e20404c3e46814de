package org.thalweg.survey.corridor;

import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.thalweg.model.RepairKind;
import org.thalweg.model.mesh.Mesh;
import org.thalweg.model.mesh.Walls;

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

    bridges.forEach(bridge -> new Closure(RepairKind.GAP, bridge).report(repairs));
    return complete(mesh, road, repairs, checkpoint);
  }

  /** The road triangles as an area, with the stretches added that lack one curb or both. */
  private static Geometry complete(Mesh mesh, BitSet road, Repairs repairs, Runnable checkpoint) {
    RoadOutline outline = new RoadOutline(mesh, road);
    Geometry corridor = Shapes.area(outline.polygons(checkpoint));
    List<Closure> closures = outline.closures();
    LoneCurbs lone = new LoneCurbs(mesh, road);

    List<Geometry> strips = lone.strips(repairs);
    if (!strips.isEmpty()) {
      PreparedGeometry reopened = PreparedGeometryFactory.prepare(OverlayNGRobust.union(strips));
      closures.removeIf(closure -> reopened.intersects(middle(closure.line())));
    }
    corridor = extend(corridor, strips, checkpoint);
    corridor = extend(corridor, Links.between(corridor, closures, repairs), checkpoint);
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

  /** A line without its very ends, which touch whatever it was drawn between. */
  private static Geometry middle(LineString line) {
    return new LengthIndexedLine(line).extractLine(0.1 * line.getLength(), 0.9 * line.getLength());
  }

  private static Geometry extend(Geometry corridor, List<Geometry> strips, Runnable checkpoint) {
    return strips.isEmpty()
        ? corridor
        : PolygonCorridor.unite(List.of(corridor, OverlayNGRobust.union(strips)), checkpoint);
  }
}
