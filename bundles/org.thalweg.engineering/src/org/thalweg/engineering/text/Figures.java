package org.thalweg.engineering.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/** Words for the figures of a message that no {@link Unit} covers. None has idle zeros. */
public final class Figures {
  private static final MathContext FOUR_DIGITS = new MathContext(4, RoundingMode.HALF_UP);

  private static final Pattern IN_METRES =
      Pattern.compile("(?:(\\d+\\.?\\d*) to )?(\\d+\\.?\\d*) (m|square metres)\\b");

  private Figures() {}

  /** The unit of length, in full. */
  public static String lengthName(Units units) {
    return units == Units.SI ? "metre" : "foot";
  }

  /** A slope or another share. */
  public static String percent(double share) {
    return Unit.SLOPE.brief(share);
  }

  public static String degrees(double angle) {
    return decimals(angle, 1) + " degrees";
  }

  /** A figure with no unit, to four digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value).round(FOUR_DIGITS)) : "?";
  }

  /**
   * A sentence of our own with its lengths restated. It serves the words of the survey and the
   * routers, which know only metres. It must not be given a user's text.
   */
  public static String restated(String sentence, Units units) {
    if (units == Units.SI) {
      return sentence;
    }
    return IN_METRES.matcher(sentence).replaceAll(found -> restated(found, units));
  }

  private static String restated(MatchResult found, Units units) {
    Unit length = units.distance();
    double last = Double.parseDouble(found.group(2));
    if (!found.group(3).equals("m")) {
      return decimals(length.fromSi(length.fromSi(last)), 0) + " square feet";
    }
    String first = found.group(1);
    return (first == null ? "" : length.briefFigure(Double.parseDouble(first)) + " to ")
        + length.brief(last);
  }

  private static String decimals(double value, int places) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
        : "?";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
