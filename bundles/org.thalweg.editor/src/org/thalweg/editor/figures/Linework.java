package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.Path;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.hprtree.HilbertEncoder;
import org.locationtech.jts.operation.linemerge.LineMerger;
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

  /**
   * In square points. Neighbouring lines share a path, since each path is slow to make; but the
   * time to smooth one grows with the area of its box.
   */
  private static final int BATCH_AREA = 10_000;

  private static final int HILBERT_LEVEL = 10;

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
    lines.removeIf(LineString::isEmpty);
    Envelope extent = new Envelope();
    lines.forEach(line -> extent.expandToInclude(line.getEnvelopeInternal()));
    HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, extent);
    lines.sort(Comparator.comparingInt(line -> curve.encode(line.getEnvelopeInternal())));
  }

  /** Joins lines end to end first, which leaves far fewer to draw. */
  static Linework merged(Collection<? extends Geometry> geometries) {
    LineMerger merger = new LineMerger();
    geometries.forEach(merger::add);
    return new Linework(Selections.only(Geometry.class, merger.getMergedLineStrings()));
  }

  /** The lines that pass a test. */
  Linework filter(Predicate<LineString> test) {
    return new Linework(lines.stream().filter(test).toList());
  }

  void stroke(Pen pen, Camera camera) {
    stroke(pen, camera, 0);
  }

  /** Leaves out the lines that span fewer points than a given number. */
  void stroke(Pen pen, Camera camera, double smallest) {
    LineLimiter limiter = new LineLimiter(camera.visible(Pen.MARGIN));
    List<Coordinate[]> parts = new ArrayList<>();
    forEachInView(
        camera,
        smallest,
        (points, whole) ->
            parts.addAll(whole ? List.<Coordinate[]>of(points) : limiter.limit(points)));
    List<Coordinate[]> batch = new ArrayList<>();
    Envelope covered = new Envelope();
    for (Coordinate[] part : parts) {
      Envelope box = CoordinateArrays.envelope(part);
      covered.expandToInclude(box);
      if (covered.getArea() * camera.scale() * camera.scale() > BATCH_AREA) {
        strokeTogether(pen, camera, batch);
        batch.clear();
        covered = box;
      }
      batch.add(part);
    }
    strokeTogether(pen, camera, batch);
  }

  private static void strokeTogether(Pen pen, Camera camera, List<Coordinate[]> batch) {
    if (!batch.isEmpty()) {
      pen.strokePath(path -> batch.forEach(part -> trace(path, part, camera)));
    }
  }

  /** Fills the rings by the even-odd rule, which leaves the holes of polygons open. */
  void fill(Pen pen, Camera camera) {
    RingClipper clipper = new RingClipper(camera.visible(Pen.MARGIN));
    pen.fillPath(
        path ->
            forEachInView(
                camera,
                0,
                (points, whole) -> trace(path, whole ? points : clipper.clip(points), camera)));
  }

  /** Takes the vertices of a line, and whether all of it is in view. */
  private interface Visitor {
    void visit(Coordinate[] points, boolean whole);
  }

  private void forEachInView(Camera camera, double smallest, Visitor visitor) {
    Envelope view = camera.visible(Pen.MARGIN);
    int level = Math.getExponent(TOLERANCE / camera.scale());
    double tolerance = Math.scalb(1.0, level);
    Map<LineString, Coordinate[]> known =
        simplified.computeIfAbsent(level, key -> new IdentityHashMap<>());
    for (LineString line : lines) {
      Envelope box = line.getEnvelopeInternal();
      if (view.intersects(box)
          && box.maxExtent() > Math.max(tolerance, smallest / camera.scale())) {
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
