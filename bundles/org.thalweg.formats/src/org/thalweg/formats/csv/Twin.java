package org.thalweg.formats.csv;

import java.util.Optional;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;

/**
 * The column or key that repeats an SI one in a plan's other units, such as {@code length_ft} for
 * {@code length_m}. Scripts rely on the SI one, so it always stays.
 */
public record Twin(String key, Unit unit) {
  /** The twin of a key; empty in SI, and for a key that does not end in an SI unit. */
  public static Optional<Twin> of(String key, Units units) {
    int end = key.lastIndexOf('_');
    if (units == Units.SI || end < 0) {
      return Optional.empty();
    }
    String stem = key.substring(0, end);
    Optional<Unit> unit =
        switch (key.substring(end + 1)) {
          case "m" ->
              Optional.of(
                  stem.endsWith("diameter")
                      ? units.diameter().withDecimals(2)
                      : units.length().withDecimals(3));
          case "m2" -> Optional.of(units.area().withDecimals(4));
          case "m3s" -> Optional.of(units.flow().withDecimals(5));
          case "ms" -> Optional.of(units.velocity().withDecimals(3));
          default -> Optional.empty();
        };
    return unit.map(found -> new Twin(found.key(stem), found));
  }
}
