package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.editor.document.Derived;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.loads.LoadPoint;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Manhole;

/** The loads of the system that is shown: buildings as dots, point loads as rings, land uses. */
final class LoadsFigure extends Overlay {
  private static final int RING = 7;
  private static final int MANHOLE_RING = 10;

  /** In pixels a metre. Further out, the flows of point loads would cover the plan. */
  private static final double LABELLED_SCALE = 0.5;

  /** The least size of a land use that has room for its coefficient. */
  private static final int LABELLED_PIXELS = 70;

  private final Derived<Linework> landUses;

  LoadsFigure(Scene scene) {
    super(scene);
    landUses =
        new Derived<>(
            () -> layers(scene),
            () ->
                new Linework(
                    layers(scene).stream()
                        .filter(layer -> layer.getKind() == LoadKind.RUNOFF)
                        .map(layer -> layer.getPlaces())
                        .toList()));
  }

  /** The legend's lines for the kinds of load that are drawn. */
  static List<KeyFigure.Entry> entries(Scene scene, int width) {
    List<KeyFigure.Entry> entries = new ArrayList<>();
    if (!scene.shows(Layer.LOADS)) {
      return entries;
    }
    List<LoadKind> kinds = layers(scene).stream().map(LoadLayer::getKind).toList();
    if (kinds.stream().anyMatch(LoadPoint::isBuilding)) {
      entries.add(new KeyFigure.Entry("Building", (pen, at) -> pen.fill(Ink.LOAD).square(at, 2)));
    }
    if (kinds.contains(LoadKind.INFLOW)
        || kinds.contains(LoadKind.STORM_INFLOW)
        || !fed(scene).isEmpty()) {
      entries.add(new KeyFigure.Entry("Point load", (pen, at) -> inflow(pen, at, RING)));
    }
    if (kinds.contains(LoadKind.RUNOFF)) {
      entries.add(
          new KeyFigure.Entry(
              "Land use",
              (pen, at) ->
                  pen.stroke(Ink.LOAD, 1).dashed().frame(at.x - width / 2, at.y - 5, width, 10)));
    }
    return entries;
  }

  @Override
  void paint(Pen pen) {
    if (!scene.shows(Layer.LOADS)) {
      return;
    }
    landUses.get().stroke(pen.stroke(Ink.LOAD, 1).dashed(), scene.camera());
    for (LoadLayer layer : layers(scene)) {
      if (layer.getKind() == LoadKind.RUNOFF) {
        labelCoefficients(pen, layer);
      } else {
        LoadPoint.of(layer).forEach(point -> paint(pen, point));
      }
    }
    for (Manhole manhole : fed(scene)) {
      paintInflow(pen, new Coordinate(manhole.getX(), manhole.getY()), MANHOLE_RING);
    }
  }

  /** Writes the flow of each point load that has room for it. */
  static void label(Scene scene, Labeller labeller) {
    if (!scene.shows(Layer.LOADS) || scene.camera().scale() <= LABELLED_SCALE) {
      return;
    }
    layers(scene).stream()
        .filter(
            layer -> layer.getKind() == LoadKind.INFLOW || layer.getKind() == LoadKind.STORM_INFLOW)
        .flatMap(layer -> LoadPoint.of(layer).stream())
        .forEach(point -> label(scene, labeller, point.at(), point.amount()));
    fed(scene)
        .forEach(
            each ->
                label(scene, labeller, new Coordinate(each.getX(), each.getY()), each.getInflow()));
  }

  private static void label(Scene scene, Labeller labeller, Coordinate place, double flow) {
    labeller.beside(
        scene.camera().toScreen(place),
        RING,
        List.of("+" + scene.document().units().flow().brief(flow)));
  }

  private void paint(Pen pen, LoadPoint point) {
    if (!point.isBuilding()) {
      paintInflow(pen, point.at(), RING);
      return;
    }
    Coordinate at = scene.camera().toScreen(point.at());
    if (pen.sees(at)) {
      pen.fill(Ink.LOAD).square(at, scene.camera().scale() > 1 ? 2 : 1);
    }
  }

  private void paintInflow(Pen pen, Coordinate place, int radius) {
    Coordinate at = scene.camera().toScreen(place);
    if (pen.sees(at)) {
      inflow(pen, at, radius);
    }
  }

  private static void inflow(Pen pen, Coordinate at, int radius) {
    pen.fill(Ink.LOAD).square(at, 2);
    pen.stroke(Ink.LOAD, 2).ring(at, radius);
  }

  private void labelCoefficients(Pen pen, LoadLayer layer) {
    double[] coefficients = layer.getAmounts();
    for (int zone = 0; zone < coefficients.length; zone++) {
      Geometry area = layer.getPlaces().getGeometryN(zone);
      if (area.getEnvelopeInternal().minExtent() * scene.camera().scale() > LABELLED_PIXELS) {
        Coordinate at = scene.camera().toScreen(area.getInteriorPoint().getCoordinate());
        String text = "C = " + Unit.labelled("", 2).format(coefficients[zone]);
        if (pen.sees(at)) {
          pen.label(text, at.x - scene.measure(text).width / 2.0, at.y, Ink.TEXT);
        }
      }
    }
  }

  private static List<Manhole> fed(Scene scene) {
    return scene.document().alternative().stream()
        .flatMap(shown -> shown.getLayout().getManholes().stream())
        .filter(manhole -> manhole.getInflow() > 0)
        .toList();
  }

  private static List<LoadLayer> layers(Scene scene) {
    SewerSystem system = scene.document().rules().map(RuleSet::system).orElse(SewerSystem.SANITARY);
    return SiteLoads.layers(scene.document().site(), system);
  }
}
