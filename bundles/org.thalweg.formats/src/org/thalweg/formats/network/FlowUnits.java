package org.thalweg.formats.network;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** The units of flow, by the names that SWMM, LandXML and the heads of tables give them. */
public final class FlowUnits {
  public static final double CUBIC_FOOT = 0.028316846592;

  private static final double US_GALLON = 0.003785411784;
  private static final double IMPERIAL_GALLON = 0.00454609;
  private static final double DAY = 86_400;

  private FlowUnits() {}

  /** The size of a unit in cubic metres a second. Case and punctuation do not count. */
  public static Optional<Double> named(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    double size =
        switch (plain.replaceAll("[^a-z0-9]", "")) {
          case "m3s", "cms", "cubicmetersecond" -> 1;
          case "ls", "lps", "literpersecond" -> 0.001;
          case "lmin", "literperminute" -> 0.001 / 60;
          case "mld" -> 1000 / DAY;
          case "cfs", "ft3s", "cubicfeetsecond" -> CUBIC_FOOT;
          case "cubicfeetday" -> CUBIC_FOOT / DAY;
          case "acrefeetday" -> 43_560 * CUBIC_FOOT / DAY;
          case "gpm", "usgallonperminute" -> US_GALLON / 60;
          case "gpd", "usgallonperday" -> US_GALLON / DAY;
          case "mgd" -> 1e6 * US_GALLON / DAY;
          case "impgallonperminute" -> IMPERIAL_GALLON / 60;
          case "impgallonperday" -> IMPERIAL_GALLON / DAY;
          default -> 0;
        };
    return size > 0 ? Optional.of(size) : Optional.empty();
  }
}
