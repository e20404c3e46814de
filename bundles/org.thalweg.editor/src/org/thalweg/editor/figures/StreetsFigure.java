package org.thalweg.editor.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.thalweg.editor.document.Derived;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;

/** The paper, the corridor and the curbs as they were drawn. */
final class StreetsFigure extends Overlay {
  /**
   * In points for each metre. Further out, a street is so narrow that a darker fill shows it better
   * than its two curbs do, and far sooner.
   */
  private static final double SOLID_SCALE = 0.7;

  /** In metres. */
  private static final double ON_EDGE = 1;

  private final Derived<Linework> corridor;
  private final Derived<Linework> curbs;
  private final Derived<Linework> strays;

  StreetsFigure(Scene scene) {
    super(scene);
    Site site = scene.document().site();
    corridor =
        new Derived<>(
            site::getNeighborhood,
            () -> new Linework(List.of(site.getNeighborhood().getCorridor())));
    curbs = new Derived<>(() -> curbsOf(site), () -> Linework.merged(List.of(curbsOf(site))));
    strays = new Derived<>(() -> List.of(corridor.get(), curbs.get()), this::findStrays);
  }

  /** Road polygons and centrelines have no curbs of their own, so the corridor's edge stands in. */
  private static Geometry curbsOf(Site site) {
    StreetDrawing drawing = site.getDrawing();
    return drawing != null && drawing.getKind() == DrawingKind.CURBS
        ? drawing.getGeometry()
        : site.getNeighborhood().getCorridor();
  }

  @Override
  void paint(Pen pen) {
    boolean solid = scene.camera().scale() < SOLID_SCALE && scene.shows(Layer.CORRIDOR);
    if (scene.shows(Layer.CORRIDOR)) {
      corridor.get().fill(pen.fill(solid ? Ink.FAR_CORRIDOR : Ink.CORRIDOR), scene.camera());
    }
    if (scene.shows(Layer.CURBS)) {
      (solid ? strays : curbs).get().stroke(pen.stroke(Ink.CURB, 1), scene.camera());
    }
  }

  /** The curbs that do not just trace the corridor's edge. */
  private Linework findStrays() {
    Site site = scene.document().site();
    Geometry area = site.getNeighborhood().getCorridor();
    if (area.isEmpty() || area == curbsOf(site)) {
      return curbs.get().filter(line -> area.isEmpty());
    }
    IndexedFacetDistance edge = new IndexedFacetDistance(area);
    return curbs
        .get()
        .filter(
            line ->
                IntStream.of(0, line.getNumPoints() / 2, line.getNumPoints() - 1)
                    .anyMatch(i -> !edge.isWithinDistance(line.getPointN(i), ON_EDGE)));
  }
}
