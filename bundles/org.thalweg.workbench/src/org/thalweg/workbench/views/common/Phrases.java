package org.thalweg.workbench.views.common;

import static org.thalweg.engineering.text.Figures.restated;

import java.util.regex.Pattern;
import org.eclipse.jface.util.Util;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Repair;
import org.thalweg.model.query.Network;

/** Phrases that several views share. */
public final class Phrases {
  public static final String NO_PLAN = "This site has no plan yet. Make one from the Plan menu.";

  private static final Pattern FIGURE_WITH_UNIT =
      Pattern.compile("\\d (%|(mm|m|L|Pa|kW|kWh|s|ft|in|cfs|gpm|lb)(/[a-z]+)?\\b)");
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private Phrases() {}

  /** A user's text, with a space for each run of tabs and line breaks. */
  public static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ");
  }

  /** A text of at most so many characters, with an ellipsis if it had more. */
  public static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  public static String kind(Manhole manhole, Network network) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return "Outfall";
    }
    return network.isLiftStation(manhole)
        ? "Lift station"
        : network.isValveChamber(manhole) ? "Valve chamber" : "Manhole";
  }

  public static String kind(PipeDesign design) {
    return design.isForceMain() ? "Force main" : "Gravity";
  }

  /** What the survey did, in its own words if it left any. */
  public static String repair(Repair repair, Units units) {
    if (!repair.getDescription().isBlank()) {
      return restated(repair.getDescription(), units);
    }
    return switch (repair.getKind()) {
      case GAP -> "Gap closed";
      case DOUBLE -> "Double line dropped";
      case OPEN_END -> "Open end closed";
      case INVALID_POLYGON -> "Invalid polygon mended";
      case STRAY -> "Stray line left out";
    };
  }

  /**
   * Text for a label that wraps, in which no line ends inside a unit or between it and its figure.
   */
  public static String unbroken(String text) {
    // Windows breaks only at spaces, and some of its fonts draw the word joiner as a box.
    String slash = Util.isWindows() ? "/" : "/\u2060";
    return FIGURE_WITH_UNIT
        .matcher(text)
        .replaceAll(found -> found.group().replace(' ', '\u00a0').replace("/", slash));
  }
}
