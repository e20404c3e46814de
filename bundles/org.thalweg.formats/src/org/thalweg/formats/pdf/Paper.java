package org.thalweg.formats.pdf;

import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.units.Units;

/**
 * A sheet of paper, lying on its side, and its fixed parts. Drawings are made in units with y down.
 * A unit is a quarter of a millimetre on small paper; on large paper it grows, and the lettering
 * with it.
 */
enum Paper {
  A3("A3", 420, 297, 4),
  A2("A2", 594, 420, 3.5),
  A1("A1", 841, 594, 3),
  ANSI_B("11 × 17 in", 431.8, 279.4, 4),
  ANSI_D("22 × 34 in", 863.6, 558.8, 3),
  ARCH_D("24 × 36 in", 914.4, 609.6, 3);

  /**
   * The width of the column at the left of a drawing, for its legend and the titles of its rows.
   */
  static final double GUTTER = 140;

  private static final double MARGIN = 36;
  private static final double BINDING = 60;
  private static final double TITLE_HEIGHT = 112;
  private static final double LARGE_MM = 800;

  private final String title;
  private final double widthMm;
  private final double heightMm;
  private final double unitsPerMm;

  Paper(String title, double widthMm, double heightMm, double unitsPerMm) {
    this.title = title;
    this.widthMm = widthMm;
    this.heightMm = heightMm;
    this.unitsPerMm = unitsPerMm;
  }

  /** The paper that a value of the setting stands for. */
  static Paper chosen(String id, Units units) {
    if (id.equals("auto")) {
      return units == Units.US ? ANSI_B : A3;
    }
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  String title() {
    return title;
  }

  boolean isLarge() {
    return widthMm > LARGE_MM;
  }

  double unitsPerMm() {
    return unitsPerMm;
  }

  double width() {
    return widthMm * unitsPerMm;
  }

  double height() {
    return heightMm * unitsPerMm;
  }

  Envelope titleBlock() {
    return new Envelope(
        BINDING, width() - MARGIN, height() - MARGIN - TITLE_HEIGHT, height() - MARGIN);
  }

  /** All within the border but the title block. */
  Envelope body() {
    return new Envelope(BINDING, width() - MARGIN, MARGIN, titleBlock().getMinY());
  }

  /** The body less the gutter. */
  Envelope drawing() {
    Envelope body = body();
    return new Envelope(body.getMinX() + GUTTER, body.getMaxX(), body.getMinY(), body.getMaxY());
  }
}
