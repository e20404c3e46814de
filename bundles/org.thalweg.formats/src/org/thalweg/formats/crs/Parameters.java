package org.thalweg.formats.crs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.text.Numbers;

/** The PROJ parameters of a coordinate system, such as {@code +proj=utm +zone=19}. Immutable. */
final class Parameters {
  static final Parameters NONE = new Parameters(Map.of());

  private static final List<String> DATUM =
      List.of("datum", "ellps", "a", "b", "rf", "towgs84", "pm");
  private static final MathContext DIGITS = new MathContext(15);

  /** Registers and .prj files round the same origin differently, in degrees and in metres. */
  private static final double SAME_ANGLE = 2e-8;

  private static final double SAME_LENGTH = 0.005;
  private static final double SAME_SCALE = 1e-9;

  private final Map<String, String> values;

  private Parameters(Map<String, String> values) {
    this.values = values;
  }

  /** Leaves out what concerns heights, and grids, which proj4j would open as files. */
  static Parameters parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String word : text.strip().split("\\s+")) {
      String[] sides = word.split("=", 2);
      if (word.startsWith("+") && (!sides[0].equals("+nadgrids") || word.endsWith("=@null"))) {
        values.put(sides[0].substring(1), sides.length > 1 ? sides[1] : "");
      }
    }
    values.keySet().removeAll(List.of("vunits", "geoidgrids", "no_defs", "wktext", "type"));
    return new Parameters(values);
  }

  static String digits(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
        : "unknown";
  }

  Parameters with(String key, String value) {
    return and(new Parameters(Map.of(key, value)));
  }

  Parameters with(String key, double value) {
    return with(key, digits(value));
  }

  Parameters and(Parameters more) {
    Map<String, String> all = new LinkedHashMap<>(values);
    all.putAll(more.values);
    return new Parameters(all);
  }

  Parameters without(String... keys) {
    Map<String, String> rest = new LinkedHashMap<>(values);
    rest.keySet().removeAll(List.of(keys));
    return new Parameters(rest);
  }

  /** The same projection, in a unit of so many metres. */
  Parameters inUnit(double metres) {
    Parameters rest = without("units", "to_meter");
    return metres == 1 ? rest.with("units", "m") : rest.with("to_meter", Double.toString(metres));
  }

  /**
   * proj4j shifts NAD27 only by grids, and without them not at all, which errs by up to 100 m. The
   * mean shift for the contiguous United States (EPSG:1173) errs by about 10 m.
   */
  Parameters withoutGrids() {
    return text("datum").equals("NAD27") && !has("towgs84")
        ? without("datum").with("ellps", "clrk66").with("towgs84", "-8,160,176")
        : this;
  }

  /** Those that say what the earth is. */
  Parameters datum() {
    Map<String, String> datum = new LinkedHashMap<>(values);
    datum.keySet().retainAll(DATUM);
    return new Parameters(datum);
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  double number(String key, double absent) {
    return has(key) ? Numbers.parse(text(key)) : absent;
  }

  /** The length of its unit in metres. */
  double unit() {
    return number(
        "to_meter",
        has("units")
            ? LengthUnit.withSymbol(text("units")).map(LengthUnit::metres).orElse(Double.NaN)
            : 1);
  }

  /** Whether both project alike, whatever their datums and units. */
  boolean projectsAs(Parameters other) {
    Parameters one = spelledOut();
    Parameters two = other.spelledOut();
    return one.text("proj").equals(two.text("proj"))
        && one.agrees(two, SAME_LENGTH, "x_0", "y_0")
        && one.agrees(two, SAME_ANGLE, "lon_0", "lonc", "lat_0", "lat_ts")
        && one.agrees(two, SAME_SCALE, "k_0")
        && one.text("axis").equals(two.text("axis"))
        && one.has("no_uoff") == two.has("no_uoff")
        && one.sameAngle(two, "alpha")
        && one.sameAngle(two, "gamma")
        && (one.agrees(two, SAME_ANGLE, "lat_1", "lat_2")
            || one.agrees(two.withParallelsSwapped(), SAME_ANGLE, "lat_1", "lat_2"));
  }

  private boolean agrees(Parameters other, double tolerance, String... keys) {
    return List.of(keys).stream()
        .allMatch(key -> Math.abs(number(key, 0) - other.number(key, 0)) <= tolerance);
  }

  private boolean sameAngle(Parameters other, String key) {
    return Math.abs(Math.IEEEremainder(number(key, 0) - other.number(key, 0), 360)) < 1e-6;
  }

  private Parameters withParallelsSwapped() {
    return with("lat_1", number("lat_2", 0)).with("lat_2", number("lat_1", 0));
  }

  /** One form for what PROJ can say in several. */
  private Parameters spelledOut() {
    if (text("proj").equals("utm")) {
      return parse("+proj=tmerc +k_0=0.9996 +x_0=500000")
          .with("lon_0", number("zone", 0) * 6 - 183)
          .with("y_0", has("south") ? "10000000" : "0");
    }
    return has("k_0") ? this : with("k_0", has("k") ? text("k") : "1");
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(
            entry ->
                "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
        .collect(Collectors.joining(" "));
  }
}
