package org.thalweg.formats.buildings;

import java.util.Arrays;
import java.util.List;
import org.thalweg.engineering.text.Sizes;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** The units in which a file may give flows. The gallon is the US one. */
public enum FlowUnit {
  LITRES_A_DAY("L/d", 1e-3 / Sizes.DAY),
  CUBIC_METRES_A_DAY("m3/d", 1.0 / Sizes.DAY),
  LITRES_A_SECOND("L/s", 1e-3),
  GALLONS_A_DAY("gpd", Sizes.GALLON / Sizes.DAY),
  GALLONS_A_MINUTE("gpm", Sizes.GALLON / 60),
  CUBIC_FEET_A_SECOND("cfs", Sizes.CUBIC_FOOT);

  private final String symbol;
  private final double size;

  FlowUnit(String symbol, double size) {
    this.symbol = symbol;
    this.size = size;
  }

  public static FlowUnit named(String text) throws InputException {
    for (FlowUnit unit : values()) {
      if (unit.symbol.equalsIgnoreCase(text.strip().replace('³', '3'))) {
        return unit;
      }
    }
    throw new InputException(
        Words.quote(text)
            + " is not a unit of flow. Use one of: "
            + String.join(", ", symbols())
            + ".");
  }

  public static List<String> symbols() {
    return Arrays.stream(values()).map(unit -> unit.symbol).toList();
  }

  /** In cubic metres a second. */
  public double toSi(double amount) {
    return amount * size;
  }
}
