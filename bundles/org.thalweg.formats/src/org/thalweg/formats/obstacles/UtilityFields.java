package org.thalweg.formats.obstacles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Utility;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;

/**
 * Gives a utility the size and levels that its file states. The first of these counts: the inverts
 * of both ends, a cover, the heights of the line's vertices.
 *
 * @param levelUnit that of inverts and covers
 */
record UtilityFields(
    Function<ObstacleField, String> names,
    LengthUnit diameterUnit,
    LengthUnit levelUnit,
    Ground ground,
    Tally tally) {
  /** Beyond these, in metres, a figure must be in another unit than was said. */
  private static final double SMALLEST = 0.005;

  private static final double LARGEST = 10;
  private static final double DEEPEST = 100;

  /** A line that is nowhere deeper than this, in metres, was drawn on the ground. */
  private static final double AT_THE_SURFACE = 0.25;

  /** Under ground that is higher than this, in metres, a level of 0 stands for none. */
  private static final double LOWLAND = 10;

  private static final Pattern FIGURE =
      Pattern.compile("(?:(?i:DN)|[Øø⌀])?\\s*(.*[\\d.])\\s*([a-zA-Z\"'-]*)");

  /** A comma before just three digits might as well mark thousands. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?(0,\\d+|\\d+,(\\d\\d?|\\d{4,}))");

  boolean hasSize(Feature feature) {
    return !feature.field(names.apply(ObstacleField.DIAMETER)).orElse("").isBlank();
  }

  Utility utility(Feature feature, LineString line) throws InputException {
    Utility utility = SewerFactory.eINSTANCE.createUtility();
    double diameter = size(feature, ObstacleField.DIAMETER, diameterUnit, LARGEST);
    double cover = size(feature, ObstacleField.COVER, levelUnit, DEEPEST);
    utility.setDiameter(Double.isNaN(diameter) ? null : Double.valueOf(diameter));
    utility.setCover(Double.isNaN(cover) ? null : Double.valueOf(cover));
    LineString levelled = betweenInverts(feature, line);
    if (!isBuried(levelled)) {
      boolean drawn =
          Double.isNaN(cover)
              && Arrays.stream(line.getCoordinates()).anyMatch(at -> Math.abs(at.getZ()) > 0);
      levelled = drawn && isBuried(line) ? line : sloping(line, Double.NaN, Double.NaN);
      if (levelled == line) {
        tally.count("took the heights of %s as invert levels.", "line");
      } else if (Double.isNaN(cover)) {
        tally.count(
            "gives no depth and no levels for %s. The rules assume a cover (utility-cover).",
            "line");
      }
    }
    if (Double.isNaN(diameter)) {
      tally.count("gives no diameter for %s. The rules assume one (utility-diameter).", "line");
    }
    utility.setGeometry(levelled);
    return utility;
  }

  /** Its heights are NaN unless the inverts of both ends are given. */
  private LineString betweenInverts(Feature feature, LineString line) {
    double start = figure(feature, ObstacleField.INVERT_START, levelUnit);
    double end = figure(feature, ObstacleField.INVERT_END, levelUnit);
    if (Double.isNaN(start) != Double.isNaN(end)) {
      tally.count("passed over the invert of %s, given for one end only.", "line");
    }
    return start == 0 && end == 0
        ? sloping(line, Double.NaN, Double.NaN)
        : sloping(line, start, end);
  }

  /** Whether it has a level at every vertex, and those could be a buried pipe's. */
  private boolean isBuried(LineString line) {
    if (!Arrays.stream(line.getCoordinates()).allMatch(at -> Double.isFinite(at.getZ()))) {
      return false;
    }
    if (Arrays.stream(line.getCoordinates())
        .anyMatch(at -> Math.abs(at.getZ()) < SMALLEST && ground.levelAt(at.x, at.y) > LOWLAND)) {
      tally.count("passed over the levels of %s, since one of them is 0.", "line");
      return false;
    }
    double deepest =
        Arrays.stream(line.getCoordinates())
            .mapToDouble(at -> ground.levelAt(at.x, at.y) - at.getZ())
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    boolean buried = deepest > AT_THE_SURFACE && deepest <= DEEPEST;
    if (!buried) {
      tally.count(
          "passed over the levels of %s, which lie at or above the ground, or far under it. Check their unit and datum.",
          "line");
    }
    return buried;
  }

  /** Asset registers write 0 or -9999 for a size that they do not know. */
  private double size(Feature feature, ObstacleField meaning, LengthUnit unit, double greatest)
      throws InputException {
    double metres = figure(feature, meaning, unit);
    if (metres > greatest || metres > 0 && metres < SMALLEST) {
      throw tally.fault(
          "the %s %s in field %s is impossible in %s. Say what unit it is in, or mend it."
              .formatted(
                  meaning.id(),
                  Words.quote(feature.field(names.apply(meaning)).orElse("")),
                  Words.quote(names.apply(meaning)),
                  unit.plural()));
    }
    return metres > 0 ? metres : Double.NaN;
  }

  /** In metres; NaN if it is blank or no figure. It may end in a unit of its own. */
  private double figure(Feature feature, ObstacleField meaning, LengthUnit unit) {
    String text = feature.field(names.apply(meaning)).orElse("").strip();
    Matcher parts = FIGURE.matcher(text);
    double metres = Double.NaN;
    if (parts.matches()) {
      String symbol = parts.group(2).replace("\"", "in").replace("'", "ft");
      Optional<LengthUnit> stated =
          symbol.isEmpty() ? Optional.of(unit) : LengthUnit.withSymbol(symbol);
      String number = parts.group(1);
      metres =
          Numbers.parse(DECIMAL_COMMA.matcher(number).matches() ? number.replace(',', '.') : number)
              * stated.map(LengthUnit::metres).orElse(Double.NaN);
    }
    if (Double.isNaN(metres) && !text.isEmpty()) {
      tally.count(
          "passed over %s that could not be read in field "
              + Words.quote(names.apply(meaning))
              + ".",
          "value");
    }
    return metres;
  }

  private static LineString sloping(LineString line, double start, double end) {
    Coordinate[] points = line.getCoordinates();
    Coordinate[] levelled = new Coordinate[points.length];
    double length = line.getLength();
    double along = 0;
    for (int i = 0; i < points.length; i++) {
      along += i == 0 ? 0 : points[i].distance(points[i - 1]);
      levelled[i] =
          new Coordinate(points[i].x, points[i].y, start + (end - start) * along / length);
    }
    return line.getFactory().createLineString(levelled);
  }
}
