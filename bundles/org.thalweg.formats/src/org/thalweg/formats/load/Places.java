package org.thalweg.formats.load;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.text.Numbers;

/** Positions in words, in a file's own coordinates. */
final class Places {
  private static final int DEGREE_DECIMALS = 7;

  private Places() {}

  static String point(Coordinate at) {
    int decimals = Crs.fitsGlobe(new Envelope(at)) ? DEGREE_DECIMALS : 2;
    return "(" + Numbers.brief(at.x, decimals) + ", " + Numbers.brief(at.y, decimals) + ")";
  }

  /** The option that mends a fault, in brackets, if there is one. */
  static String hint(Optional<String> option) {
    return option.map(name -> " (" + name + ")").orElse("");
  }

  static String span(Envelope box) {
    int decimals = Crs.looksLikeDegrees(box) ? 4 : 0;
    return "x "
        + Numbers.brief(box.getMinX(), decimals)
        + " to "
        + Numbers.brief(box.getMaxX(), decimals)
        + " and y "
        + Numbers.brief(box.getMinY(), decimals)
        + " to "
        + Numbers.brief(box.getMaxY(), decimals);
  }
}
