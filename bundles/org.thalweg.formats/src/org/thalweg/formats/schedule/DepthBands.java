package org.thalweg.formats.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.engineering.prices.PriceTable;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/** The bands of depth under which work is measured: those of the prices, or else round ones. */
final class DepthBands {
  private static final int ROUND_BANDS = 10;

  private final List<Double> bounds;
  private final Unit unit;

  /** Takes the depths at which a price steps, which may be none. */
  DepthBands(List<Double> steps, Units units) {
    unit = units.length();
    double step = unit.toSi(units == Units.SI ? 1 : 4);
    bounds =
        steps.isEmpty()
            ? IntStream.rangeClosed(units == Units.SI ? 2 : 1, ROUND_BANDS)
                .mapToObj(band -> Double.valueOf(band * step))
                .toList()
            : steps;
  }

  int indexOf(double depth) {
    return (int) bounds.stream().filter(bound -> depth > bound + PriceTable.ROUNDING).count();
  }

  String name(int band) {
    if (band == 0) {
      return "up to " + unit.brief(bounds.get(0));
    }
    return band == bounds.size()
        ? "over " + unit.brief(bounds.get(band - 1))
        : unit.briefFigure(bounds.get(band - 1)) + " to " + unit.brief(bounds.get(band));
  }
}
