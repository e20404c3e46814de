package org.thalweg.formats.dxfout;

import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.query.Arc;

/** Writes the entities of model space or of one block, in the drawing's own coordinates. */
final class Entities {
  private static final int CLOSED = 1;
  private static final int INVISIBLE = 1;
  private static final int SPATIAL_POLYLINE = 8;
  private static final int SPATIAL_VERTEX = 32;
  private static final int CONTINUOUS_DASHES = 128;

  private final Tags tags;
  private final String owner;
  private final Set<Layer> used;

  /** Entities of the block record with a handle. Their layers are added to a set. */
  Entities(Tags tags, String owner, Set<Layer> used) {
    this.tags = tags;
    this.owner = owner;
    this.used = used;
  }

  void line(Layer layer, Coordinate from, Coordinate to) {
    start("LINE", layer, "AcDbLine").point(10, from).point(11, to);
  }

  void circle(Layer layer, Coordinate centre, double radius) {
    start("CIRCLE", layer, "AcDbCircle").point(10, centre).real(40, radius);
  }

  /** An ARC, which always runs anticlockwise, or a LINE if it is straight. */
  void arc(Layer layer, Arc arc) {
    if (arc.isStraight()) {
      line(layer, arc.pointAt(0), arc.pointAt(1));
      return;
    }
    double first = arc.bulge() > 0 ? 0 : 1;
    start("ARC", layer, "AcDbCircle")
        .point(10, arc.centre())
        .real(40, arc.radius())
        .add(100, "AcDbArc");
    tags.real(50, degrees(Angle.angle(arc.centre(), arc.pointAt(first))));
    tags.real(51, degrees(Angle.angle(arc.centre(), arc.pointAt(1 - first))));
  }

  /** A filled one. */
  void triangle(Layer layer, Coordinate first, Coordinate second, Coordinate third) {
    start("SOLID", layer, "AcDbTrace")
        .point(10, first)
        .point(11, second)
        .point(12, third)
        .point(13, third);
  }

  /** A flat line, which is closed if it ends where it starts. */
  void polyline(Layer layer, Coordinate... points) {
    boolean closed = points.length > 3 && points[0].equals2D(points[points.length - 1]);
    int count = closed ? points.length - 1 : points.length;
    start("LWPOLYLINE", layer, "AcDbPolyline")
        .add(90, count)
        .add(70, CONTINUOUS_DASHES | (closed ? CLOSED : 0));
    for (int i = 0; i < count; i++) {
      tags.flat(10, points[i]);
    }
  }

  /** A line through points with heights. */
  void spatial(Layer layer, Coordinate... points) {
    String handle = tags.nextHandle();
    start("POLYLINE", handle, owner, layer).add(100, "AcDb3dPolyline").add(66, 1);
    tags.point(10, new Coordinate(0, 0)).add(70, SPATIAL_POLYLINE);
    for (Coordinate point : points) {
      start("VERTEX", tags.nextHandle(), handle, layer).add(100, "AcDbVertex");
      tags.add(100, "AcDb3dPolylineVertex").point(10, point).add(70, SPATIAL_VERTEX);
    }
    start("SEQEND", tags.nextHandle(), handle, layer);
  }

  /** Text that starts on its baseline at a point. The height is that of its capitals. */
  void text(Layer layer, Coordinate start, double height, String words) {
    start("TEXT", layer, "AcDbText")
        .point(10, start)
        .real(40, height)
        .words(1, words)
        .add(100, "AcDbText");
  }

  /** Text with its middle at a point. */
  void centredText(Layer layer, Coordinate middle, double height, double radians, String words) {
    start("TEXT", layer, "AcDbText").point(10, middle).real(40, height).words(1, words);
    tags.real(50, degrees(radians)).add(72, 1).point(11, middle).add(100, "AcDbText").add(73, 2);
  }

  void insert(Layer layer, Block block, Coordinate at, double radius, double radians) {
    start("INSERT", layer, "AcDbBlockReference");
    place(block, at, radius).real(50, degrees(radians));
  }

  /** A symbol with the values of its {@link Block#ATTRIBUTES}. */
  void insert(
      Layer layer, Block block, Coordinate at, double radius, Layer data, List<String> values) {
    String handle = tags.nextHandle();
    start("INSERT", handle, owner, layer).add(100, "AcDbBlockReference").add(66, 1);
    place(block, at, radius);
    for (int i = 0; i < values.size(); i++) {
      start("ATTRIB", tags.nextHandle(), handle, data)
          .add(100, "AcDbText")
          .point(10, at)
          .real(40, radius);
      tags.words(1, values.get(i))
          .add(100, "AcDbAttribute")
          .add(2, Block.ATTRIBUTES.get(i))
          .add(70, INVISIBLE);
    }
    start("SEQEND", tags.nextHandle(), handle, layer);
  }

  void defineAttribute(String name) {
    start("ATTDEF", Layer.ZERO, "AcDbText").point(10, new Coordinate(0, 0)).real(40, 1).add(1, "");
    tags.add(100, "AcDbAttributeDefinition").add(3, name).add(2, name).add(70, INVISIBLE);
  }

  private Tags place(Block block, Coordinate at, double radius) {
    return tags.add(2, block.name())
        .point(10, at)
        .real(41, radius)
        .real(42, radius)
        .real(43, radius);
  }

  private Tags start(String type, Layer layer, String subclass) {
    return start(type, tags.nextHandle(), owner, layer).add(100, subclass);
  }

  private Tags start(String type, String handle, String parent, Layer layer) {
    used.add(layer);
    return tags.object(type, handle, parent).add(100, "AcDbEntity").add(8, layer.name());
  }

  private static double degrees(double radians) {
    return Math.toDegrees(Angle.normalizePositive(radians));
  }
}
