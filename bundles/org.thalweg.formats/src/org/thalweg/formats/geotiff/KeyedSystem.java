package org.thalweg.formats.geotiff;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.Crs;

/** Restates the coordinate system of a GeoTIFF as a code or as well-known text. */
record KeyedSystem(GeoKeys keys) {
  private static final int MODEL = 1024;
  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int DATUM = 2050;
  private static final int MERIDIAN = 2061;
  private static final int ELLIPSOID = 2056;
  private static final int RADIUS = 2057;
  private static final int POLAR_RADIUS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int UNIT_SIZE = 3077;
  private static final int UTM_NORTH = 16_000;
  private static final int UTM_SOUTH = 16_100;
  private static final double WGS84_RADIUS = 6_378_137;
  private static final double WGS84_INVERSE_FLATTENING = 298.257223563;

  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]++)");
  private static final Pattern BASE_NAME = Pattern.compile("GCS Name = ([^|\"]++)");
  private static final Pattern DATUM_NAME = Pattern.compile("Datum = ([^|\"]++)");

  private static final Map<Integer, String> METHODS =
      Map.ofEntries(
          Map.entry(1, "Transverse_Mercator"),
          Map.entry(3, "Hotine_Oblique_Mercator"),
          Map.entry(7, "Mercator"),
          Map.entry(8, "Lambert_Conformal_Conic_2SP"),
          Map.entry(9, "Lambert_Conformal_Conic_1SP"),
          Map.entry(10, "Lambert_Azimuthal_Equal_Area"),
          Map.entry(11, "Albers"),
          Map.entry(12, "Azimuthal_Equidistant"),
          Map.entry(14, "Stereographic"),
          Map.entry(16, "Oblique_Stereographic"),
          Map.entry(18, "Cassini"),
          Map.entry(22, "Polyconic"),
          Map.entry(26, "New_Zealand_Map_Grid"),
          Map.entry(27, "Transverse_Mercator_South_Orientated"),
          Map.entry(9815, "Hotine_Oblique_Mercator_Azimuth_Center"));

  /** Empty if the keys say nothing of it. */
  Optional<String> text() {
    if (keys.code(MODEL).equals(Optional.of(GEOGRAPHIC_MODEL))) {
      return Optional.of(geographic());
    }
    Optional<Integer> code = keys.code(PROJECTED_SYSTEM);
    Optional<Crs> coded = code.flatMap(number -> Crs.named(number.toString()));
    if (coded.isPresent()) {
      return coded.map(crs -> unit().map(crs::inUnit).orElse(crs).code());
    }
    return cited(ESRI_TEXT)
        .or(this::projected)
        .or(() -> code.map(number -> "PROJCS[\"EPSG:" + number + "\"" + unitNode() + "]"))
        .or(() -> unit().map(size -> "LOCAL_CS[\"\"" + unitNode() + "]"));
  }

  private Optional<String> projected() {
    Optional<Integer> zone =
        keys.code(PROJECTION)
            .filter(code -> code > UTM_NORTH && code <= UTM_SOUTH + 60 && code % 100 <= 60);
    if (zone.isEmpty() && keys.code(METHOD).or(() -> keys.code(PROJECTION)).isEmpty()) {
      return Optional.empty();
    }
    int method = zone.isPresent() ? 1 : keys.code(METHOD).orElse(0);
    StringBuilder text = new StringBuilder("PROJCS[\"user-defined\",").append(geographic());
    text.append(",PROJECTION[\"").append(METHODS.getOrDefault(method, "")).append("\"]");
    (zone.isPresent() ? utm(zone.get()) : parameters())
        .forEach((name, value) -> text.append(",PARAMETER[\"" + name + "\"," + value + "]"));
    return Optional.of(text.append(unitNode()).append(']').toString());
  }

  private Map<String, Double> utm(int code) {
    double metres = unit().orElse(1.0);
    Map<String, Double> all = new LinkedHashMap<>();
    all.put("central_meridian", code % 100 * 6.0 - 183);
    all.put("scale_factor", 0.9996);
    all.put("false_easting", 500_000 / metres);
    all.put("false_northing", code > UTM_SOUTH ? 10_000_000 / metres : 0);
    return all;
  }

  /** Writers differ in which of the keys for an origin they use. */
  private Map<String, Double> parameters() {
    Map<String, Double> all = new LinkedHashMap<>();
    keys.number(3078).ifPresent(value -> all.put("standard_parallel_1", value));
    keys.number(3079).ifPresent(value -> all.put("standard_parallel_2", value));
    keys.number(3084, 3080, 3088).ifPresent(value -> all.put("central_meridian", value));
    keys.number(3085, 3081, 3089).ifPresent(value -> all.put("latitude_of_origin", value));
    keys.number(3086, 3082, 3090).ifPresent(value -> all.put("false_easting", value));
    keys.number(3087, 3083, 3091).ifPresent(value -> all.put("false_northing", value));
    keys.number(3092, 3093).ifPresent(value -> all.put("scale_factor", value));
    keys.number(3094).ifPresent(value -> all.put("azimuth", value));
    keys.number(3096).ifPresent(value -> all.put("rectified_grid_angle", value));
    return all;
  }

  /** The codes of the older datums are 2000 above those of their geographic systems. */
  private String geographic() {
    Optional<Integer> code =
        keys.code(GEOGRAPHIC_SYSTEM)
            .or(
                () ->
                    keys.code(DATUM).filter(datum -> datum / 1000 == 6).map(datum -> datum - 2000));
    boolean modern =
        keys.code(ELLIPSOID).filter(known -> known == 7019 || known == 7030).isPresent();
    double radius = keys.number(RADIUS).orElse(modern ? WGS84_RADIUS : Double.NaN);
    double flattening =
        keys.number(INVERSE_FLATTENING)
            .or(
                () ->
                    keys.number(POLAR_RADIUS)
                        .map(polar -> polar == radius ? 0 : radius / (radius - polar)))
            .orElse(WGS84_INVERSE_FLATTENING);
    return "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[\"\",%s,%s]],PRIMEM[\"\",%s]%s]"
        .formatted(
            code.equals(Optional.of(4326)) ? "WGS 84" : cited(BASE_NAME).orElse(""),
            cited(DATUM_NAME).orElse(""),
            radius,
            flattening,
            keys.number(MERIDIAN).orElse(0.0),
            code.map(number -> ",AUTHORITY[\"EPSG\"," + number + "]").orElse(""));
  }

  private Optional<Double> unit() {
    return keys.unit(UNIT)
        .map(LengthUnit::metres)
        .or(() -> keys.number(UNIT_SIZE))
        .filter(size -> size > 0);
  }

  private String unitNode() {
    return unit().map(size -> ",UNIT[\"\"," + size + "]").orElse("");
  }

  private Optional<String> cited(Pattern pattern) {
    Matcher matcher = pattern.matcher(keys.texts());
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
