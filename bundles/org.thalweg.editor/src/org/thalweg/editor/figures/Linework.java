package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Path;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.LineLimiter;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.thalweg.editor.commands.Selections;

/**
 * Lines or rings of the world that are quick to paint at any zoom: only what is in view is drawn,
 * with no more vertices than the eye can tell apart.
 */
final class Linework {
  /** In points: the most that a simplified line may stray. */
  private static final double TOLERANCE = 0.4;

  private final List<LineString> lines;

  /**
   * By the power of two of the tolerance; each line is simplified when it first comes into view.
   */
  private final Map<Integer, Map<LineString, Coordinate[]>> simplified = new HashMap<>();

  Linework(Collection<? extends Geometry> geometries) {
    lines = new ArrayList<>();
    for (Geometry geometry : geometries) {
      lines.addAll(Selections.only(LineString.class, LinearComponentExtracter.getLines(geometry)));
    }
  }

  void stroke(Pen pen, Camera camera) {
    Envelope view = camera.visible(Pen.MARGIN);
    LineLimiter limiter = new LineLimiter(view);
    forEachInView(
        camera,
        (points, whole) -> {
          for (Coordinate[] part : whole ? List.<Coordinate[]>of(points) : limiter.limit(points)) {
            pen.strokePath(path -> trace(path, part, camera));
          }
        });
  }

  /** Fills the rings by the even-odd rule, which leaves the holes of polygons open. */
  void fill(Pen pen, Camera camera) {
    RingClipper clipper = new RingClipper(camera.visible(Pen.MARGIN));
    pen.fillPath(
        path ->
            forEachInView(
                camera,
                (points, whole) -> trace(path, whole ? points : clipper.clip(points), camera)));
  }

  /** Takes the vertices of a line, and whether all of it is in view. */
  private interface Visitor {
    void visit(Coordinate[] points, boolean whole);
  }

  private void forEachInView(Camera camera, Visitor visitor) {
    Envelope view = camera.visible(Pen.MARGIN);
    int level = Math.getExponent(TOLERANCE / camera.scale());
    double tolerance = Math.scalb(1.0, level);
    Map<LineString, Coordinate[]> known =
        simplified.computeIfAbsent(level, key -> new IdentityHashMap<>());
    for (LineString line : lines) {
      Envelope box = line.getEnvelopeInternal();
      if (view.intersects(box) && box.maxExtent() > tolerance) {
        Coordinate[] points =
            known.computeIfAbsent(
                line, key -> DouglasPeuckerSimplifier.simplify(key, tolerance).getCoordinates());
        visitor.visit(points, view.contains(box));
      }
    }
  }

  private static void trace(Path path, Coordinate[] points, Camera camera) {
    for (int i = 0; i < points.length; i++) {
      float x = (float) camera.screenX(points[i].x);
      float y = (float) camera.screenY(points[i].y);
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
  }
}
