package org.thalweg.engineering.units;

import static org.thalweg.engineering.units.Unit.FOUR_DIGITS;

import java.math.BigDecimal;
import java.util.Locale;
import org.thalweg.model.io.InputException;

/**
 * A system of units: which {@link Unit} each kind of figure is shown in. A plan's is that of its
 * rule set. It changes how figures are written, and never the plan.
 */
public enum Units {
  SI("si", "SI"),
  US("us", "US customary");

  /** The key of an alternative's setting that overrides the units of its rules. */
  public static final String SETTING = "units";

  private final String id;
  private final String title;

  Units(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /** The system with an id, in any case. */
  public static Units named(String id) throws InputException {
    for (Units units : values()) {
      if (units.id.equalsIgnoreCase(id.strip())) {
        return units;
      }
    }
    throw new InputException("There are no units named '" + id + "'. Choose si or us.");
  }

  /** What rule files, settings and the command line call it. */
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** Lengths along the ground: m or ft. */
  public Unit length() {
    return this == SI ? new Unit(Symbol.METRES, 2, 3) : new Unit(Symbol.FEET, 2, 2);
  }

  /** Distances that are only known roughly, to one decimal: m or ft. */
  public Unit distance() {
    return length().withDecimals(1);
  }

  /** The lengths of whole networks: km or mi. */
  public Unit longLength() {
    return new Unit(this == SI ? Symbol.KILOMETRES : Symbol.MILES, 2, 2);
  }

  /** Levels, depths, cover and drops: m or ft. */
  public Unit level() {
    return this == SI ? new Unit(Symbol.METRES, 3, 3) : new Unit(Symbol.FEET, 2, 3);
  }

  /** Pipe sizes: mm or in. */
  public Unit diameter() {
    return this == SI ? new Unit(Symbol.MILLIMETRES, 0, 1) : new Unit(Symbol.INCHES, 1, 1);
  }

  /** Flows in pipes: L/s or cfs. */
  public Unit flow() {
    return this == SI
        ? new Unit(Symbol.LITRES_A_SECOND, 2, FOUR_DIGITS)
        : new Unit(Symbol.CFS, 3, FOUR_DIGITS);
  }

  /** The rates of pumps: L/s or gpm. */
  public Unit pumpRate() {
    return this == SI ? flow() : new Unit(Symbol.GPM, 1, FOUR_DIGITS);
  }

  /** What a person or a dwelling uses: L/d or gpd. */
  public Unit dailyFlow() {
    return new Unit(this == SI ? Symbol.LITRES_A_DAY : Symbol.GPD, 0, FOUR_DIGITS);
  }

  /** Velocities: m/s or ft/s. */
  public Unit velocity() {
    return new Unit(this == SI ? Symbol.METRES_A_SECOND : Symbol.FEET_A_SECOND, 2, 3);
  }

  /** Areas of land, from square metres: ha or ac. */
  public Unit area() {
    return new Unit(this == SI ? Symbol.HECTARES : Symbol.ACRES, 2, FOUR_DIGITS);
  }

  /** Volumes of earth: m³ or yd³. */
  public Unit volume() {
    return new Unit(this == SI ? Symbol.CUBIC_METRES : Symbol.CUBIC_YARDS, 0, 1);
  }

  /** Intensities of rain, from metres a second: mm/h or in/h. */
  public Unit rainfall() {
    return this == SI
        ? new Unit(Symbol.MILLIMETRES_AN_HOUR, 1, 1)
        : new Unit(Symbol.INCHES_AN_HOUR, 2, 2);
  }

  /** Tractive stress: Pa or lb/ft². */
  public Unit stress() {
    return this == SI ? new Unit(Symbol.PASCALS, 2, 2) : new Unit(Symbol.PSF, 3, 4);
  }

  /** The label of a pipe's size on a drawing: Ø200, or 8" with no idle decimal. */
  public String size(double diameter) {
    return this == SI ? "Ø" + diameter().plain(diameter) : diameter().briefFigure(diameter) + "\"";
  }

  /** A distance along a route: "1+250.00" in kilometres and metres, "12+50.00" in 100 feet. */
  public String station(double metres) {
    if (!Double.isFinite(metres)) {
      return "";
    }
    BigDecimal along = new BigDecimal(length().plain(metres));
    BigDecimal[] parts =
        along.abs().divideAndRemainder(BigDecimal.valueOf(this == SI ? 1000 : 100));
    return String.format(
        Locale.ROOT,
        this == SI ? "%s%.0f+%06.2f" : "%s%.0f+%05.2f",
        along.signum() < 0 ? "-" : "",
        parts[0],
        parts[1]);
  }
}
