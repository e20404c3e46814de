package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Ink;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Network;
import org.thalweg.model.terrain.Contour;
import org.thalweg.model.terrain.Contours;

/** What every plan shows around its subject: contours, roads, unserved streets and north. */
final class Scenery {
  static final int ROAD = 0xf3f4f6;

  private static final double MARGIN_METRES = 150;
  private static final double WIDEST_CONTOURED = 14_000;
  private static final double NORTH_INSET = 27;
  private static final Type CONTOUR_LEVEL = Type.CAPTION.coloured(0x96793f);
  private static final double CONTOUR_LABEL_STEP = 60;

  private final CheckedPlan plan;
  private final List<LineString> curbs = new ArrayList<>();
  private final List<Contour> contours;
  private final List<Envelope> pipeBoxes;
  private final Envelope extent;

  Scenery(CheckedPlan plan) {
    this.plan = plan;
    pipeBoxes =
        plan.layout().getPipes().stream()
            .map(pipe -> Network.line(pipe).getEnvelopeInternal())
            .toList();
    Geometry corridor = plan.site().getNeighborhood().getCorridor();
    LinearComponentExtracter.getLines(corridor, curbs, true);
    extent = corridor.getEnvelopeInternal();
    plan.layout()
        .getManholes()
        .forEach(manhole -> extent.expandToInclude(manhole.getX(), manhole.getY()));
    if (extent.isNull()) {
      extent.expandToInclude(0, 0);
    }
    Envelope around = new Envelope(extent);
    around.expandBy(MARGIN_METRES);
    contours = Contours.of(plan.site().getTerrain(), around, plan.units().level().toSi(1));
  }

  /** The box around the roads and the manholes. */
  Envelope extent() {
    return extent;
  }

  List<Pipe> pipesNear(View view) {
    Envelope ground = view.ground();
    return IntStream.range(0, pipeBoxes.size())
        .filter(i -> pipeBoxes.get(i).intersects(ground))
        .mapToObj(plan.layout().getPipes()::get)
        .toList();
  }

  List<Manhole> manholesIn(View view) {
    Envelope ground = view.ground();
    return plan.layout().getManholes().stream()
        .filter(
            manhole ->
                ground.contains(manhole.getX(), manhole.getY()) && view.shows(view.at(manhole)))
        .toList();
  }

  /** Contours are traced once for the whole site. Those of a town are too coarse to be enlarged. */
  boolean showsContours(Scale scale) {
    return !contours.isEmpty() && extent.maxExtent() * scale.unitsPerMetre() <= WIDEST_CONTOURED;
  }

  private List<Contour> contours(View view) {
    return showsContours(view.scale()) ? contours : List.of();
  }

  /** Call it within the view's window. */
  void draw(Page page, View view, Labeller<Label> labeller) {
    List<Coordinate[]> rings = view.rings(curbs);
    page.fill(ROAD, rings);
    contours(view)
        .forEach(
            contour -> view.lines(contour.line()).forEach(line -> page.line(Pen.CONTOUR, line)));
    for (Coordinate[] ring : rings) {
      page.line(Pen.CURB, ring);
      labeller.curbs().cover(ring, 0);
    }
    new Obstacles(plan).draw(page, view, labeller);
    for (UnservedStreet street : plan.layout().getUnserved()) {
      draw(page, view, street.getCentreline(), Pen.UNSERVED, labeller.solid());
    }
  }

  /** Draws the lines of a shape as far as they are seen, and keeps labels off them. */
  static void draw(Page page, View view, Geometry shape, Pen pen, Ink ink) {
    for (Coordinate[] line : view.lines(shape)) {
      page.line(pen, line);
      ink.cover(line, pen.width());
    }
  }

  /**
   * Puts the arrow in the first corner that is free. It points along the grid of the site's own
   * coordinates.
   */
  void drawNorth(Page page, View view, Ink ink) {
    SiteFrame frame = plan.frame().planar();
    Coordinate own = frame.toOwn(view.centre());
    double radians =
        Box.along(view.at(view.centre()), view.at(frame.toPlane(own.x, own.y + 100)), 0).radians();
    Envelope inner = new Envelope(view.window());
    inner.expandBy(-NORTH_INSET);
    Coordinate[] corners = Page.corners(inner);
    Coordinate free =
        Stream.of(corners[1], corners[0], corners[2], corners[3])
            .filter(corner -> ink.isFree(new Box(corner, 1.5 * NORTH_INSET, 1.5 * NORTH_INSET, 0)))
            .findFirst()
            .orElse(corners[1]);
    ink.cover(Marks.north(page, free, radians));
  }

  /** Call this last: each contour gets its level once, wherever there is room. */
  void labelContours(Page page, View view, Labeller<Label> labeller) {
    for (Contour contour : contours(view)) {
      for (Coordinate[] line : view.lines(contour.line())) {
        Label label =
            Label.of(page, CONTOUR_LEVEL, plan.units().length().briefFigure(contour.level()));
        double toNext = CONTOUR_LABEL_STEP;
        for (int i = 1; i < line.length; i++) {
          Box piece = Box.along(line[i - 1], line[i], 0);
          toNext -= piece.width();
          if (toNext < 0 && labeller.at(piece.centre(), piece.radians(), label)) {
            break;
          }
        }
      }
    }
  }
}
