package org.thalweg.formats.geotiff;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.ProjectionText;
import org.thalweg.model.io.InputException;

/**
 * The keys by which a GeoTIFF places itself on the earth.
 *
 * @param texts the citations, all together
 */
record GeoKeys(Map<Integer, Double> numbers, String texts) {
  private static final int RASTER_TYPE = 1025;
  private static final int PIXEL_IS_POINT = 2;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32_767;
  private static final int ENTRY = 4;
  private static final Map<Integer, LengthUnit> UNITS =
      Map.of(
          9001, LengthUnit.METRE,
          9002, LengthUnit.FOOT,
          9003, LengthUnit.US_SURVEY_FOOT,
          1025, LengthUnit.MILLIMETRE,
          1033, LengthUnit.CENTIMETRE,
          9036, LengthUnit.KILOMETRE,
          9096, LengthUnit.YARD);

  /** Each entry is a key, the tag that holds its value, a count, and an index or the value. */
  static GeoKeys of(Directory image) throws IOException, InputException {
    double[] entries = image.numbers(Tag.GEO_KEYS);
    double[] doubles = image.numbers(Tag.GEO_NUMBERS);
    Map<Integer, Double> numbers = new HashMap<>();
    for (int at = ENTRY; at + ENTRY <= entries.length; at += ENTRY) {
      double value = entries[at + 3];
      if (entries[at + 1] == 0) {
        numbers.put((int) entries[at], value);
      } else if (entries[at + 1] == Tag.GEO_NUMBERS.number()
          && value >= 0
          && value < doubles.length) {
        numbers.put((int) entries[at], doubles[(int) value]);
      }
    }
    return new GeoKeys(numbers, image.text(Tag.GEO_TEXTS));
  }

  /** The value of the first of some keys that is present. */
  Optional<Double> number(int... keys) {
    for (int key : keys) {
      if (numbers.containsKey(key)) {
        return Optional.of(numbers.get(key));
      }
    }
    return Optional.empty();
  }

  /** The code that a key holds, unless that is "undefined" or "user-defined". */
  Optional<Integer> code(int key) {
    return number(key).map(Double::intValue).filter(code -> code > 0 && code != USER_DEFINED);
  }

  Optional<LengthUnit> unit(int key) {
    return code(key).filter(UNITS::containsKey).map(UNITS::get);
  }

  /** Whether a tie point is the centre of its cell, rather than the corner. */
  boolean pixelIsPoint() {
    return code(RASTER_TYPE).equals(Optional.of(PIXEL_IS_POINT));
  }

  boolean hasHeightSystem() {
    return numbers.containsKey(VERTICAL_SYSTEM);
  }

  Optional<LengthUnit> heightUnit() {
    return unit(VERTICAL_UNIT).or(() -> code(VERTICAL_SYSTEM).flatMap(ProjectionText::heightUnit));
  }
}
