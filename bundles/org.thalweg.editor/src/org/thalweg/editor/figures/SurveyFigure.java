package org.thalweg.editor.figures;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.editor.document.Derived;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Repair;
import org.thalweg.model.Road;
import org.thalweg.model.UnservedStreet;

/** What the survey made of the drawing: intersections, repairs, and streets with no sewer. */
final class SurveyFigure extends Overlay {
  /** In points: a repair that spans no more than this is a dot. */
  private static final int SMALL = 6;

  /** In points for each metre: further out than this, such dots would clutter the pipes. */
  private static final double DOTS_SCALE = 4;

  private final Derived<Linework> roads;
  private final Derived<Linework> repairs;
  private final Derived<Linework> unserved;

  SurveyFigure(Scene scene) {
    super(scene);
    roads = linework(this::found, () -> found().getRoads().stream().map(Road::getCentreline));
    repairs = linework(this::found, () -> found().getRepairs().stream().map(Repair::getGeometry));
    unserved =
        linework(this::unserved, () -> unserved().stream().map(UnservedStreet::getCentreline));
  }

  private static Derived<Linework> linework(
      Supplier<Object> source, Supplier<Stream<Geometry>> lines) {
    return new Derived<>(source, () -> new Linework(lines.get().toList()));
  }

  @Override
  void paint(Pen pen) {
    Camera camera = scene.camera();
    if (scene.shows(Layer.INTERSECTIONS)) {
      pen.stroke(Ink.INTERSECTION, 1);
      if (!scene.hasPipes()) {
        roads.get().stroke(pen, camera);
      }
      found().getIntersections().forEach(intersection -> paint(pen, intersection));
    }
    if (scene.shows(Layer.REPAIRS)) {
      // Beside pipes, some of which are orange too, a bold line would pass for one.
      repairs.get().stroke(pen.stroke(Ink.REPAIR, scene.hasPipes() ? 1 : 2), camera, SMALL);
      if (camera.scale() >= DOTS_SCALE || !scene.hasPipes()) {
        found().getRepairs().forEach(repair -> mark(pen, repair));
      }
    }
    if (scene.shows(Layer.UNSERVED)) {
      unserved.get().stroke(pen.stroke(Ink.UNSERVED, 2).dashed(), camera);
    }
  }

  private void paint(Pen pen, Intersection intersection) {
    Coordinate at =
        scene.camera().toScreen(new Coordinate(intersection.getX(), intersection.getY()));
    int radius = (int) Math.round(intersection.getRadius() * scene.camera().scale());
    if (pen.sees(at)) {
      pen.ring(at, Math.max(radius, 3));
    }
  }

  /** A repair that is too small to see at this zoom gets a dot. */
  private void mark(Pen pen, Repair repair) {
    Envelope box = repair.getGeometry().getEnvelopeInternal();
    if (!box.isNull() && box.maxExtent() * scene.camera().scale() <= SMALL) {
      Coordinate at = scene.camera().toScreen(box.centre());
      if (pen.sees(at)) {
        pen.fill(Ink.REPAIR).square(at, 1);
      }
    }
  }

  private Neighborhood found() {
    return scene.document().site().getNeighborhood();
  }

  private List<UnservedStreet> unserved() {
    return scene
        .document()
        .alternative()
        .map(each -> List.copyOf(each.getLayout().getUnserved()))
        .orElse(List.of());
  }
}
