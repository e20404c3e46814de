package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.editor.document.Derived;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Utility;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** What shares the streets with the plan being shown: obstacles, and the other sewer system. */
final class UndergroundFigure extends Overlay {
  private final Derived<List<Linework>> areas;
  private final Derived<Linework> utilities;
  private final Derived<Linework> sewers;

  UndergroundFigure(Scene scene) {
    super(scene);
    // Each area is filled alone: where two overlap, one path would leave a hole.
    areas =
        new Derived<>(
            this::obstacles,
            () ->
                shapes(NoDigArea.class).stream()
                    .map(shape -> new Linework(List.of(shape)))
                    .toList());
    utilities = new Derived<>(this::obstacles, () -> new Linework(shapes(Utility.class)));
    sewers =
        new Derived<>(
            scene.document()::revision,
            () ->
                new Linework(
                    systems(scene).stream()
                        .flatMap(system -> system.getLayout().getPipes().stream())
                        .map(Network::line)
                        .toList()));
  }

  /** The lines of the legend for what this draws, with samples of some width. */
  static List<KeyFigure.Entry> entries(Scene scene, int width) {
    List<KeyFigure.Entry> entries = new ArrayList<>();
    List<Obstacle> obstacles =
        scene.shows(Layer.OBSTACLES) ? scene.document().site().getObstacles() : List.of();
    int half = width / 2;
    for (Alternative system : systems(scene)) {
      entries.add(
          new KeyFigure.Entry(
              "Other system, " + system.getId(),
              (pen, at) -> {
                sewer(pen).line(at.x - half, at.y, at.x + half, at.y);
                pen.fill(Ink.OTHER_SYSTEM).disc(at, 2);
              }));
    }
    if (obstacles.stream().anyMatch(Utility.class::isInstance)) {
      entries.add(
          new KeyFigure.Entry(
              "Utility", (pen, at) -> utility(pen).line(at.x - half, at.y, at.x + half, at.y)));
    }
    if (obstacles.stream().anyMatch(NoDigArea.class::isInstance)) {
      entries.add(
          new KeyFigure.Entry(
              "No-dig area",
              (pen, at) -> {
                pen.fill(Ink.NO_DIG).box(at.x - half, at.y - 4, width, 8);
                pen.stroke(Ink.NO_DIG_EDGE, 1).frame(at.x - half, at.y - 4, width, 8);
              }));
    }
    return entries;
  }

  @Override
  void paint(Pen pen) {
    Camera camera = scene.camera();
    if (scene.shows(Layer.OBSTACLES)) {
      for (Linework area : areas.get()) {
        area.fill(pen.fill(Ink.NO_DIG), camera);
        area.stroke(pen.stroke(Ink.NO_DIG_EDGE, 1), camera);
      }
      utilities.get().stroke(utility(pen), camera);
    }
    List<Alternative> systems = systems(scene);
    if (!systems.isEmpty()) {
      sewers.get().stroke(sewer(pen), camera);
      pen.fill(Ink.OTHER_SYSTEM);
      systems.forEach(
          system -> system.getLayout().getManholes().forEach(manhole -> paint(pen, manhole)));
    }
  }

  private void paint(Pen pen, Manhole manhole) {
    Coordinate at = scene.camera().toScreen(new Coordinate(manhole.getX(), manhole.getY()));
    if (pen.sees(at) && scene.manholeRadius() > 0) {
      pen.disc(at, Math.max(1, scene.manholeRadius() - 1));
    }
  }

  private static Pen sewer(Pen pen) {
    return pen.stroke(Ink.OTHER_SYSTEM, 2);
  }

  private static Pen utility(Pen pen) {
    return pen.stroke(Ink.UTILITY, 1).dashed();
  }

  private static List<Alternative> systems(Scene scene) {
    return scene
        .document()
        .alternative()
        .filter(shown -> scene.shows(Layer.OTHER_SYSTEM))
        .map(shown -> Systems.others(scene.document().site(), shown))
        .orElse(List.of());
  }

  private List<Obstacle> obstacles() {
    return List.copyOf(scene.document().site().getObstacles());
  }

  private List<Geometry> shapes(Class<? extends Obstacle> kind) {
    return obstacles().stream().filter(kind::isInstance).map(Obstacle::getGeometry).toList();
  }
}
