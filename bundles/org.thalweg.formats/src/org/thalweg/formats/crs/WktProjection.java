package org.thalweg.formats.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the projection of a well-known text, in Esri's words or the OGC's, into parameters. */
final class WktProjection {
  private record Meaning(Pattern names, String meaning) {
    Meaning(String names, String meaning) {
      this(Pattern.compile(names), meaning);
    }
  }

  private static final List<Meaning> METHODS =
      List.of(
          new Meaning("transversemercator|gausskruger", "+proj=tmerc"),
          new Meaning("transversemercatorsouthorient(at)?ed", "+proj=tmerc +axis=wsu"),
          new Meaning("lambert(conformalconic|conicconformal)([12]sp)?", "+proj=lcc"),
          new Meaning("albers(conic)?(equalarea)?", "+proj=aea"),
          new Meaning("mercator([12]sp|variant[ab])?", "+proj=merc"),
          new Meaning("(oblique|double)stereographic", "+proj=sterea"),
          new Meaning("stereographic|polarstereographic(varianta)?", "+proj=stere"),
          new Meaning("cassini(soldner)?", "+proj=cass"),
          new Meaning("(american)?polyconic", "+proj=poly"),
          new Meaning("lambertazimuthalequalarea", "+proj=laea"),
          new Meaning("azimuthalequidistant", "+proj=aeqd"),
          new Meaning("newzealandmapgrid", "+proj=nzmg"),
          new Meaning("krovak(northorientated)?", "+proj=krovak"),
          new Meaning("swissobliquecylindrical", "+proj=somerc"),
          new Meaning(
              "(hotine)?obliquemercator(azimuthcenter|variantb)|obliquemercator|rectifiedskeworthomorphiccenter",
              "+proj=omerc"),
          new Meaning(
              "hotineobliquemercator(azimuthnaturalorigin|varianta)?|rectifiedskeworthomorphicnaturalorigin",
              "+proj=omerc +no_uoff"));

  private static final List<Meaning> KEYS =
      List.of(
          new Meaning("falseeasting|eastingat.*", "x_0"),
          new Meaning("falsenorthing|northingat.*", "y_0"),
          new Meaning("centralmeridian|longitudeof.*", "lon_0"),
          new Meaning("standardparallel1|latitudeof1ststandardparallel", "lat_1"),
          new Meaning("standardparallel2|latitudeof2ndstandardparallel", "lat_2"),
          new Meaning("latitudeof.*(origin|center|centre)", "lat_0"),
          new Meaning("scalefactor.*", "k_0"),
          new Meaning("azimuth.*|colatitudeofconeaxis", "alpha"),
          new Meaning("rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid", "gamma"));

  private WktProjection() {}

  /**
   * Empty for a method that we lack.
   *
   * @param radians the size of the unit of angles that state none
   */
  static Optional<Parameters> of(Wkt projected, double radians) {
    double metres = projected.unit().orElse(1.0);
    String method = projected.find("PROJECTION", "METHOD").map(Wkt::name).orElse("");
    Optional<Parameters> known = meaning(METHODS, method).map(Parameters::parse);
    if (known.isEmpty()) {
      return known;
    }
    Parameters all = known.get();
    Map<String, Double> sizes = Map.of("x_0", metres, "y_0", metres, "k_0", 1.0);
    for (Wkt parameter : projected.child("CONVERSION").orElse(projected).children()) {
      Optional<String> key = meaning(KEYS, parameter.name());
      if (parameter.keyword().equals("PARAMETER") && key.isPresent()) {
        double value =
            parameter.number(1) * parameter.unit().orElse(sizes.getOrDefault(key.get(), radians));
        if (!Double.isFinite(value)) {
          return Optional.empty();
        }
        all = all.with(key.get(), sizes.containsKey(key.get()) ? value : degrees(value));
      }
    }
    return Optional.of(inProjTerms(all).inUnit(metres));
  }

  /** Rounded, since files give the size of a degree to only fifteen digits. */
  static double degrees(double radians) {
    return Math.rint(Math.toDegrees(radians) * 1e11) / 1e11;
  }

  private static Parameters inProjTerms(Parameters all) {
    return switch (all.text("proj")) {
      case "lcc" -> all.has("lat_1") ? all : all.with("lat_1", all.number("lat_0", 0));
      case "merc" ->
          all.has("lat_1") ? all.with("lat_ts", all.text("lat_1")).without("lat_1") : all;
      case "krovak" -> all.without("gamma");
      case "omerc" -> oblique(all);
      default -> all;
    };
  }

  /** The Swiss and Hungarian grids are written as oblique ones whose line runs due east. */
  private static Parameters oblique(Parameters all) {
    double azimuth = all.number("alpha", 0);
    double rotation = all.number("gamma", azimuth);
    if (azimuth == 90 && rotation == 90 && !all.has("no_uoff")) {
      return all.with("proj", "somerc").without("alpha", "gamma");
    }
    return all.with("lonc", all.number("lon_0", 0)).with("gamma", rotation).without("lon_0");
  }

  private static Optional<String> meaning(List<Meaning> table, String name) {
    String plain = Wkt.plain(name);
    return table.stream()
        .filter(row -> row.names().matcher(plain).matches())
        .map(Meaning::meaning)
        .findFirst();
  }
}
