package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.thalweg.editor.figures.PartsFigure.Seen;
import org.thalweg.model.terrain.Contour;

/** The labels. Outfalls get theirs first, then manholes, pipes, point loads and contours. */
final class LabelsFigure extends Overlay {
  /** In points: the least distance between two contour labels. */
  private static final int CONTOUR_SPACING = 220;

  private final PartsFigure parts;
  private final ContoursFigure contours;
  private final ProblemsFigure problems;
  private final KeyFigure key;

  LabelsFigure(
      Scene scene,
      PartsFigure parts,
      ContoursFigure contours,
      ProblemsFigure problems,
      KeyFigure key) {
    super(scene);
    this.problems = problems;
    this.parts = parts;
    this.contours = contours;
    this.key = key;
  }

  @Override
  void paint(Pen pen) {
    if (!scene.shows(Layer.LABELS)) {
      return;
    }
    Labeller labeller = new Labeller(pen, scene);
    key.areas().forEach(labeller::avoid);
    List<Seen> seen = parts.inView(pen);
    seen.forEach(each -> each.figure().reserve(labeller, each.line()));
    problems
        .marks(pen)
        .forEach(
            mark -> labeller.avoid(new LineSegment(mark.at(), mark.at()), Symbols.PROBLEM_REACH));
    Collections.reverse(seen);
    seen.forEach(each -> each.figure().label(labeller, each.line()));

    LoadsFigure.label(scene, labeller);
    List<Coordinate> written = new ArrayList<>();
    contours.shown().forEach(contour -> label(contour, labeller, written));
  }

  private void label(Contour contour, Labeller labeller, List<Coordinate> written) {
    Camera camera = scene.camera();
    Envelope view = camera.visible(0);
    LineString line = contour.line();
    if (!view.intersects(line.getEnvelopeInternal())
        || line.getEnvelopeInternal().maxExtent() * camera.scale() < 60) {
      return;
    }
    int stride = Math.max(1, (int) (8 / camera.scale()));
    for (int i = 1; i < line.getNumPoints(); i += stride) {
      if (view.contains(line.getCoordinateN(i))) {
        LineSegment piece =
            camera.toScreen(new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i)));
        Coordinate at = piece.midPoint();
        if (isApart(at, written)
            && labeller.on(
                at,
                piece.angle(),
                scene.document().units().level().briefFigure(contour.level()),
                Ink.CONTOUR_TEXT)) {
          written.add(at);
          return;
        }
      }
    }
  }

  private static boolean isApart(Coordinate at, List<Coordinate> others) {
    for (Coordinate other : others) {
      if (Math.abs(other.x - at.x) < CONTOUR_SPACING
          && Math.abs(other.y - at.y) < CONTOUR_SPACING) {
        return false;
      }
    }
    return true;
  }
}
