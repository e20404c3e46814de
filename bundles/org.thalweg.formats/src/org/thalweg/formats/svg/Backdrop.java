package org.thalweg.formats.svg;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Site;
import org.thalweg.model.terrain.Contour;
import org.thalweg.model.terrain.Contours;

/** What lies under the sewers: contours, roads and the ticks of the coordinate grid. */
final class Backdrop {
  private static final double TICK = 8;
  private static final double WIDEST_TICK_SPACING = 450;
  private static final double CONTOUR_LABEL_SPACING = 700;

  private final Site site;
  private final SiteFrame frame;
  private final Sheet sheet;
  private final List<Contour> contours;

  Backdrop(Site site, SiteFrame frame, Sheet sheet) {
    this.frame = frame;
    this.site = site;
    this.sheet = sheet;
    this.contours = Contours.of(site.getTerrain(), sheet.window(), sheet.units().level().toSi(1));
  }

  /** The step between contours in metres, if there are two levels. */
  OptionalDouble contourInterval() {
    double[] levels = contours.stream().mapToDouble(Contour::level).distinct().sorted().toArray();
    return IntStream.range(1, levels.length).mapToDouble(i -> levels[i] - levels[i - 1]).min();
  }

  void draw(Svg svg, Labeller<Label> labeller) {
    svg.open("contours", Style.CONTOUR);
    contours.forEach(contour -> svg.path(sheet.lines(contour.line()), "", ""));
    svg.close();
    List<Coordinate[]> curbs = sheet.lines(site.getNeighborhood().getCorridor());
    svg.path(curbs, "id='roads' " + Style.ROAD, "");
    curbs.forEach(curb -> labeller.curbs().cover(curb, 0));
    drawGrid(svg);
  }

  /** Call this last: contours take whatever room is left. */
  void labelContours(Labeller<Label> labeller) {
    for (Contour contour : contours) {
      Label label =
          Label.of(
              sheet.units().level().withDecimals(2).briefFigure(contour.level()),
              7.5,
              "fill='#a98d5f' font-style='italic'");
      for (Coordinate[] line : sheet.lines(contour.line())) {
        double toNext = CONTOUR_LABEL_SPACING / 5;
        for (int i = 1; i < line.length; i++) {
          Box piece = Box.along(line[i - 1], line[i], 0);
          toNext -= piece.width();
          if (toNext < 0 && labeller.at(piece.centre(), piece.radians(), label)) {
            toNext = CONTOUR_LABEL_SPACING;
          }
        }
      }
    }
  }

  private void drawGrid(Svg svg) {
    Envelope window = sheet.window();
    Envelope map = sheet.map();
    double step = sheet.roundLength(WIDEST_TICK_SPACING, frame.unit().metres());
    Coordinate corner = frame.toOwn(window.getMinX(), window.getMinY());
    double east = frame.toOwn(window.getMaxX(), window.getMinY()).x;
    double north = frame.toOwn(window.getMinX(), window.getMaxY()).y;
    svg.open("grid", Style.FAINT + " font-size='8' text-anchor='middle'");
    for (double x = Math.ceil(corner.x / step + 0.1) * step; x < east; x += step) {
      double at = map.getMinX() + map.getWidth() * (x - corner.x) / (east - corner.x);
      svg.line(
          new Coordinate(at, map.getMaxY()),
          new Coordinate(at, map.getMaxY() + TICK),
          Style.FRAME,
          "");
      svg.text(new Coordinate(at, map.getMaxY() + 2.2 * TICK), 0, "E " + Numbers.brief(x, 1), "");
    }
    for (double y = Math.ceil(corner.y / step + 0.1) * step; y < north; y += step) {
      double at = map.getMaxY() - map.getHeight() * (y - corner.y) / (north - corner.y);
      svg.line(
          new Coordinate(map.getMinX(), at),
          new Coordinate(map.getMinX() - TICK, at),
          Style.FRAME,
          "");
      svg.text(
          new Coordinate(map.getMinX() - 1.5 * TICK, at),
          -Math.PI / 2,
          "N " + Numbers.brief(y, 1),
          "");
    }
    svg.close();
  }
}
