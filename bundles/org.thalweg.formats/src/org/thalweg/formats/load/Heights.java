package org.thalweg.formats.load;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Converts a file's heights to metres, and keeps out the marks that stand for no height. */
final class Heights {
  /** No street lies beyond these, in metres; -999, -9999, 32767 and -3.4e38 do. */
  private static final double LOWEST = -450;

  private static final double HIGHEST = 6000;
  private static final Set<Double> MARKS = Set.of(-999.0, -9999.0, 9999.0);

  private final Source source;
  private final LengthUnit unit;
  private int known;
  private int impossible;
  private double example;

  Heights(Source source, LengthUnit unit) {
    this.source = source;
    this.unit = unit;
  }

  /** NaN for a height that is unknown or impossible. */
  double toMetres(double height) {
    double metres = height * unit.metres();
    if (metres < LOWEST || metres > HIGHEST || height % 1 == 0 && MARKS.contains(height)) {
      impossible++;
      example = height;
      return Double.NaN;
    }
    known += Double.isNaN(metres) ? 0 : 1;
    return metres;
  }

  void requireAny() throws InputException {
    if (known == 0) {
      throw source.fault(
          "has no usable height"
              + (impossible > 0 ? ", only values such as " + example() : "")
              + ". Export it again, or check the unit (--terrain-units).");
    }
  }

  /** Warns of the heights that were kept out. */
  void report(List<String> warnings) {
    if (impossible > 0) {
      warnings.add(
          source.about(
              "took "
                  + Words.count(impossible, "impossible height")
                  + ", such as "
                  + example()
                  + ", as missing."));
    }
  }

  private String example() {
    return Math.abs(example) < 1e9
        ? Numbers.brief(example, 2)
        : String.format(Locale.ROOT, "%.1e", example);
  }
}
