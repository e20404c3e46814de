package org.thalweg.editor.figures;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.editor.document.Derived;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;

/** The paper, the corridor and the curbs as they were drawn. */
final class StreetsFigure extends Overlay {
  private final Derived<Linework> corridor;
  private final Derived<Linework> curbs;

  StreetsFigure(Scene scene) {
    super(scene);
    Site site = scene.document().site();
    corridor =
        new Derived<>(
            site::getNeighborhood,
            () -> new Linework(List.of(site.getNeighborhood().getCorridor())));
    curbs = new Derived<>(() -> curbsOf(site), () -> new Linework(List.of(curbsOf(site))));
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
    if (scene.shows(Layer.CORRIDOR)) {
      corridor.get().fill(pen.fill(Ink.CORRIDOR), scene.camera());
    }
    if (scene.shows(Layer.CURBS)) {
      curbs.get().stroke(pen.stroke(Ink.CURB, 1), scene.camera());
    }
  }
}
