package org.thalweg.survey.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.thalweg.model.RepairKind;

/** Unites road polygons, or centrelines widened to polygons, into one area. */
public final class PolygonCorridor {
  /** Cracks up to twice this wide, between polygons that were meant to abut, are closed. */
  private static final double WELD = 0.025;

  private static final int QUARTER_CIRCLE_SEGMENTS = 12;

  private PolygonCorridor() {}

  /** A valid area, empty where the drawing has no polygons. */
  public static Geometry ofPolygons(Geometry drawing, Repairs repairs, Runnable checkpoint) {
    List<Geometry> parts = new ArrayList<>();
    for (Polygon polygon : Shapes.polygons(drawing)) {
      checkpoint.run();
      TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
      if (fault == null) {
        parts.add(polygon);
      } else {
        parts.add(Shapes.area(Shapes.polygons(GeometryFixer.fix(polygon))));
        repairs.add(
            RepairKind.INVALID_POLYGON,
            Shapes.FACTORY.createPoint(Shapes.round(fault.getCoordinate())),
            "Rebuilt an invalid polygon (%s).",
            fault.getMessage().toLowerCase(Locale.ROOT));
      }
    }
    return unite(parts, checkpoint);
  }

  /** A valid area, empty where the drawing has no lines. They need not be split at junctions. */
  public static Geometry ofCentrelines(Geometry drawing, List<Double> widths, Runnable checkpoint) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < widths.size(); i++) {
      for (LineString line : Shapes.lines(drawing.getGeometryN(i))) {
        checkpoint.run();
        parts.add(line.norm().buffer(widths.get(i) / 2, QUARTER_CIRCLE_SEGMENTS));
      }
    }
    return union(parts, checkpoint);
  }

  /** The union of valid areas, with hairline cracks closed. */
  static Geometry unite(List<Geometry> parts, Runnable checkpoint) {
    List<Geometry> grown = new ArrayList<>();
    for (Geometry part : parts) {
      checkpoint.run();
      grown.add(offset(part.norm(), WELD));
    }
    Geometry union = union(grown, checkpoint);
    checkpoint.run();
    return offset(union, -WELD);
  }

  private static Geometry offset(Geometry area, double distance) {
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    return BufferOp.bufferOp(area, distance, sharp);
  }

  private static Geometry union(List<Geometry> parts, Runnable checkpoint) {
    parts.sort((a, b) -> a.compareTo(b));
    UnaryUnionOp union = new UnaryUnionOp(parts, Shapes.FACTORY);
    union.setUnionFunction(
        new UnionStrategy() {
          @Override
          @NonNullByDefault({})
          public Geometry union(Geometry a, Geometry b) {
            checkpoint.run();
            return OverlayNGRobust.overlay(a, b, OverlayNG.UNION);
          }

          @Override
          public boolean isFloatingPrecision() {
            return true;
          }
        });
    return Shapes.area(Shapes.polygons(union.union()));
  }
}
