package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;

/**
 * Gives centrelines their widths: one for all, or each its own from a field.
 *
 * @param unit of the street file, and so of a width that names none
 */
record RoadWidths(Source source, ImportOptions options, LengthUnit unit, List<String> warnings) {
  private static final double NARROWEST = 1;
  private static final double WIDEST = 100;
  private static final Pattern WIDTH =
      Pattern.compile("(?s)(-?[\\d.,]++(?:[eE][-+]?\\d++)?)\\s*+(.*)");

  void apply(List<Feature> features, StreetDrawing drawing) throws InputException {
    if (drawing.getKind() != DrawingKind.CENTRELINES) {
      if (options.givesWidth()) {
        warn("is read as " + drawing.getKind().getLiteral() + ", so the road width is not used.");
      }
      return;
    }
    double usual = options.roadWidth.orElse(SiteReader.USUAL_ROAD_WIDTH);
    if (!isPlausible(usual)) {
      throw source.fault(
          "cannot have roads " + usual + " m wide. Give a width " + range() + " (--road-width).");
    }
    drawing.setRoadWidth(usual);
    if (options.widthField.isPresent()) {
      drawing.getLineWidths().addAll(fromField(features, options.widthField.get(), usual));
    } else if (options.roadWidth.isEmpty()) {
      warn(
          "is read as centrelines of roads "
              + Numbers.distance(usual)
              + " wide. If that is wrong, give --road-width, --width-field or --input-kind.");
    }
  }

  private List<Double> fromField(List<Feature> features, String field, double usual)
      throws InputException {
    StreetSelection.requireField(source, features, field);
    List<Double> widths = new ArrayList<>();
    int without = 0;
    for (Feature feature : features) {
      for (int lines = LineStringExtracter.getLines(feature.geometry()).size();
          lines > 0;
          lines--) {
        Optional<Double> width = width(feature, field);
        without += width.isEmpty() ? 1 : 0;
        widths.add(width.orElse(usual));
      }
    }
    if (unit != LengthUnit.METRE) {
      warn("the widths in " + field + " are read as " + unit.plural() + ", like its coordinates.");
    }
    if (without > 0) {
      warn(
          "took "
              + Words.count(without, "centreline")
              + " with no width in "
              + field
              + " as "
              + Numbers.distance(usual)
              + " wide (--road-width).");
    }
    return widths;
  }

  /** In metres. Tables mark an unknown width by a blank, 0 or a negative number. */
  private Optional<Double> width(Feature feature, String field) throws InputException {
    String text = feature.field(field).orElse("").strip();
    double metres = metres(text);
    if (Features.isUnknown(text) || metres <= 0) {
      return Optional.empty();
    }
    if (!isPlausible(metres)) {
      throw source.fault(
          "the centreline at "
              + Places.point(feature.geometry().getCoordinate())
              + " has "
              + Words.quote(text)
              + " for "
              + field
              + ", which is not a width "
              + range()
              + ". Correct it, leave it out (--exclude), or name another field (--width-field).");
    }
    return Optional.of(metres);
  }

  /** Takes 7.5, 7,5, 7.5 m, 24 ft and 24'. NaN for anything else. */
  private double metres(String text) {
    Matcher parts = WIDTH.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    String symbol = parts.group(2).replaceFirst("(?i)^('|feet)$", "ft");
    Optional<LengthUnit> own = symbol.isEmpty() ? Optional.of(unit) : LengthUnit.withSymbol(symbol);
    return Numbers.parse(parts.group(1).replace(',', '.'))
        * own.map(LengthUnit::metres).orElse(Double.NaN);
  }

  private static boolean isPlausible(double metres) {
    return metres >= NARROWEST && metres <= WIDEST;
  }

  private static String range() {
    return "from " + Numbers.distance(NARROWEST) + " to " + Numbers.distance(WIDEST);
  }

  private void warn(String warning) {
    warnings.add(source.about(warning));
  }
}
