package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Piece;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.model.NoDigArea;

/**
 * Draws on the plans what else lies under the streets: utilities, no-dig areas and other sewers.
 */
record Obstacles(CheckedPlan plan) {
  static final Pen UTILITY = Pen.of(0x8e24aa, 1.2).dashed(9, 3, 1, 3, 1, 3);
  static final Pen OTHER_SYSTEM = Pen.of(0x2e7d32, 1.4).dashed(14, 4);

  private static final Pen NO_DIG = Pen.of(Pen.RED, 0.9).dashed(4, 2);
  private static final int NO_DIG_FILL = 0xfbe4e2;
  private static final double CHAMBER = 2.5;

  static Pen pen(BuriedLine line) {
    return line.isSewer() ? OTHER_SYSTEM : UTILITY;
  }

  /** Call it within the view's window. */
  void draw(Page page, View view, Labeller<Label> labeller) {
    for (NoDigArea area : areas(view)) {
      List<LineString> outlines = new ArrayList<>();
      LinearComponentExtracter.getLines(area.getGeometry(), outlines, true);
      page.fill(NO_DIG_FILL, view.rings(outlines));
      Scenery.draw(page, view, area.getGeometry(), NO_DIG, labeller.curbs());
    }
    lines(view).forEach(line -> Scenery.draw(page, view, line.line(), pen(line), labeller.curbs()));
    for (Underground.Chamber chamber : plan.underground().chambersNear(view.ground(), 0)) {
      labeller
          .curbs()
          .cover(
              Marks.manhole(
                  page, view.at(chamber.place()), Pen.of(OTHER_SYSTEM.colour(), 1), CHAMBER));
    }
  }

  /** Names each utility and area once, where there is room. */
  void label(Page page, View view, Labeller<Label> labeller) {
    for (BuriedLine line : lines(view)) {
      if (!line.isSewer()) {
        label(
            view,
            line.line(),
            Label.of(page, Type.FAINT.coloured(UTILITY.colour()), line.label()),
            labeller);
      }
    }
    for (NoDigArea area : areas(view)) {
      label(
          view,
          area.getGeometry(),
          Label.of(page, Type.FAINT.coloured(Pen.RED), "No digging", BuriedLine.label(area)),
          labeller);
    }
  }

  void addTo(Legend legend) {
    List<Piece> pieces = plan.underground().pieces();
    if (pieces.stream().anyMatch(piece -> piece.owner().isSewer())) {
      legend.line("Other system", OTHER_SYSTEM);
    }
    if (pieces.stream().anyMatch(piece -> !piece.owner().isSewer())) {
      legend.line("Utility", UTILITY);
    }
    if (!plan.underground().areas().isEmpty()) {
      legend.box("No-dig area", NO_DIG, NO_DIG_FILL);
    }
  }

  private static void label(View view, Geometry shape, Label label, Labeller<Label> labeller) {
    for (Coordinate[] line : view.lines(shape)) {
      for (int i = 1; i < line.length; i++) {
        LineSegment side = new LineSegment(line[i - 1], line[i]);
        for (Coordinate anchor :
            List.of(side.closestPoint(view.window().centre()), side.midPoint())) {
          if (view.shows(anchor) && labeller.apart(anchor, label)) {
            return;
          }
        }
      }
    }
  }

  private List<BuriedLine> lines(View view) {
    return plan.underground().piecesNear(view.ground(), 0).stream()
        .map(Piece::owner)
        .distinct()
        .toList();
  }

  private List<NoDigArea> areas(View view) {
    return plan.underground().areas().stream()
        .filter(area -> area.getGeometry().getEnvelopeInternal().intersects(view.ground()))
        .toList();
  }
}
