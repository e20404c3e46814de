package org.thalweg.editor.figures;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.Derived;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.loads.LoadPoint;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;

/** The loads of the system that is shown: buildings as dots, point loads as rings, land uses. */
final class LoadsFigure extends Overlay {
  private final Derived<Linework> landUses;

  LoadsFigure(Scene scene) {
    super(scene);
    landUses =
        new Derived<>(
            this::layers,
            () ->
                new Linework(
                    layers().stream()
                        .filter(layer -> layer.getKind() == LoadKind.RUNOFF)
                        .map(layer -> layer.getPlaces())
                        .toList()));
  }

  @Override
  void paint(Pen pen) {
    if (!scene.shows(Layer.LOADS) || scene.document().site().getLoads().isEmpty()) {
      return;
    }
    landUses.get().stroke(pen.stroke(Ink.LOAD, 1).dashed(), scene.camera());
    pen.stroke(Ink.LOAD, 1).fill(Ink.LOAD);
    int size = scene.camera().scale() > 1 ? 2 : 1;
    for (LoadLayer layer : layers()) {
      if (layer.getKind() != LoadKind.RUNOFF) {
        LoadPoint.of(layer).forEach(point -> paint(pen, point, size));
      }
    }
  }

  private void paint(Pen pen, LoadPoint point, int size) {
    Coordinate at = scene.camera().toScreen(point.at());
    if (pen.sees(at)) {
      pen.square(at, size);
      if (!point.isBuilding()) {
        pen.ring(at, 7);
      }
    }
  }

  private List<LoadLayer> layers() {
    SewerSystem system = scene.document().rules().map(RuleSet::system).orElse(SewerSystem.SANITARY);
    return SiteLoads.layers(scene.document().site(), system);
  }
}
