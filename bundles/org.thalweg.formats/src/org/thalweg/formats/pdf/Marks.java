package org.thalweg.formats.pdf;

import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.labels.Box;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.query.Network;

/** The symbols of the plans. Each returns the box that it covers. */
final class Marks {
  static final double MANHOLE = 4;
  static final double STRUCTURE = 7.5;

  private static final double NORTH = 19;

  private Marks() {}

  static double radius(Manhole manhole, Network network) {
    return manhole.getKind() == ManholeKind.OUTFALL || network.isLiftStation(manhole)
        ? STRUCTURE
        : MANHOLE;
  }

  /** The symbol of whatever a manhole is. A plain one takes the pen and the radius. */
  static Box of(
      Page page, Manhole manhole, Network network, Coordinate at, Pen pen, double radius) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return outfall(page, at);
    }
    return network.isLiftStation(manhole) ? liftStation(page, at) : manhole(page, at, pen, radius);
  }

  static Box manhole(Page page, Coordinate at, Pen pen, double radius) {
    page.shape(pen, Pen.WHITE, Page.oval(at, radius, radius));
    return around(at, radius);
  }

  static Box outfall(Page page, Coordinate at) {
    manhole(page, at, Pen.SYMBOL, STRUCTURE);
    page.fill(Pen.BLACK, Page.oval(at, MANHOLE, MANHOLE));
    return around(at, STRUCTURE);
  }

  static Box liftStation(Page page, Coordinate at) {
    Box box = around(at, STRUCTURE);
    page.fill(Pen.RED, box.at(-6.5, -6.5), box.at(6.5, -6.5), box.at(6.5, 6.5), box.at(-6.5, 6.5));
    page.fill(Pen.WHITE, box.at(0, -4.5), box.at(4.5, 3.8), box.at(-4.5, 3.8));
    return box;
  }

  static Box flow(Page page, Coordinate at, double radians, Pen pen) {
    double size = 3 + 1.4 * pen.width();
    Box box = new Box(at, 2 * size, 1.2 * size, radians);
    page.fill(
        pen.colour(),
        box.at(size, 0),
        box.at(-size, 0.65 * size),
        box.at(-0.5 * size, 0),
        box.at(-size, -0.65 * size));
    return box;
  }

  /** An arrow in a disc, for a direction on the page. */
  static Box north(Page page, Coordinate at, double radians) {
    Box box = new Box(at, 0, 0, radians);
    page.shape(Pen.LEADER, Pen.WHITE, Page.oval(at, NORTH, NORTH));
    page.shape(Pen.RULE, Pen.BLACK, box.at(5, 0), box.at(-16, 5.5), box.at(-11, 0));
    page.shape(Pen.RULE, Pen.WHITE, box.at(5, 0), box.at(-16, -5.5), box.at(-11, 0));
    page.text("N", Type.PLAIN.emboldened(), box.at(11.5, 0), Page.CENTRE);
    return new Box(at, 2 * NORTH + 2, 2 * NORTH + 2, 0);
  }

  private static Box around(Coordinate at, double radius) {
    return new Box(at, 1.7 * radius, 1.7 * radius, 0);
  }
}
