package org.thalweg.formats.network;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.engineering.text.Sizes;

/** The units of flow, by the names that SWMM, LandXML and the heads of tables give them. */
public final class FlowUnits {

  private static final double IMPERIAL_GALLON = 0.00454609;

  private FlowUnits() {}

  /** The size of a unit in cubic metres a second. Case and punctuation do not count. */
  public static Optional<Double> named(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    double size =
        switch (plain.replaceAll("[^a-z0-9]", "")) {
          case "m3s", "cms", "cubicmetersecond" -> 1;
          case "ls", "lps", "literpersecond" -> 0.001;
          case "lmin", "literperminute" -> 0.001 / 60;
          case "mld" -> 1000 / Sizes.DAY;
          case "cfs", "ft3s", "cubicfeetsecond" -> Sizes.CUBIC_FOOT;
          case "cubicfeetday" -> Sizes.CUBIC_FOOT / Sizes.DAY;
          case "acrefeetday" -> 43_560 * Sizes.CUBIC_FOOT / Sizes.DAY;
          case "gpm", "usgallonperminute" -> Sizes.GALLON / 60;
          case "gpd", "usgallonperday" -> Sizes.GALLON / Sizes.DAY;
          case "mgd" -> 1e6 * Sizes.GALLON / Sizes.DAY;
          case "impgallonperminute" -> IMPERIAL_GALLON / 60;
          case "impgallonperday" -> IMPERIAL_GALLON / Sizes.DAY;
          default -> 0;
        };
    return size > 0 ? Optional.of(size) : Optional.empty();
  }
}
