package org.thalweg.workbench.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.model.io.InputException;

/** Outfalls as the user writes them: "x, y; x, y", in the street file's own coordinates. */
public final class OutfallText {
  private static final String NUMBER = "([-+]?\\d{1,12}(?:\\.\\d*)?)";
  private static final Pattern POINT = Pattern.compile(NUMBER + "(?:\\s*,\\s*|\\s+)" + NUMBER);

  private OutfallText() {}

  /** The outfalls in the plane. */
  public static List<Coordinate> parse(String text, ImportedSite site) throws InputException {
    List<Coordinate> outfalls = new ArrayList<>();
    for (String part : text.split(";")) {
      Matcher point = POINT.matcher(part.strip());
      if (point.matches()) {
        outfalls.add(
            site.locate(
                "outfall", Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))));
      } else if (!part.isBlank()) {
        throw new InputException(
            "'%s' is not a place. Write the outfall as x, y with decimal points."
                .formatted(part.strip()));
      }
    }
    return outfalls;
  }

  /** One place of the plane, to about a centimetre. */
  static String format(Coordinate place, ImportedSite site) {
    Coordinate own = site.frame().fromPlane(place.x, place.y);
    double unitsPerMetre = own.distance(site.frame().fromPlane(place.x + 1, place.y));
    long decimals = Math.max(0, Math.round(2 - Math.log10(unitsPerMetre)));
    String number = "%." + decimals + "f";
    return String.format(Locale.ROOT, number + ", " + number, own.x, own.y);
  }
}
