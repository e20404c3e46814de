package org.thalweg.formats.pdf;

import org.locationtech.jts.geom.Envelope;

/**
 * The place of one stretch on a sheet: a heading, its plan, its profile and its data band, one
 * under another.
 *
 * @param sheet the number of the sheet
 */
record Panel(
    Stretch stretch, int sheet, double left, double width, Scale scale, double bandHeight) {
  /** The room at the left for the levels of the profile. */
  static final double AXIS = 40;

  /** The room beside the first and the last manhole. */
  static final double OVERRUN = 44;

  static final double HEADING = 36;

  /** The room above the profile for the names of its manholes. */
  static final double NAMES = 34;

  private static final double PLAN_SHARE = 0.52;

  static double planHeight(Paper paper, double bandHeight) {
    return PLAN_SHARE * (paper.drawing().getHeight() - HEADING - NAMES - bandHeight);
  }

  /** How this panel names a sheet. */
  String refer(int other) {
    return other == sheet ? "this sheet" : "sheet " + other;
  }

  double right() {
    return left + width;
  }

  Envelope plan() {
    double top = scale.paper().drawing().getMinY() + HEADING;
    return new Envelope(left, right(), top, top + planHeight(scale.paper(), bandHeight));
  }

  Envelope plot() {
    return new Envelope(
        left + AXIS,
        right(),
        plan().getMaxY() + NAMES,
        scale.paper().drawing().getMaxY() - bandHeight);
  }

  /** Where a chainage lies across the page. */
  double x(double chainage) {
    return left
        + (AXIS + width) / 2
        + (chainage - (stretch.from() + stretch.to()) / 2) * scale.unitsPerMetre();
  }
}
