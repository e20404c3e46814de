package org.thalweg.formats.crs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the coordinate system that a well-known text defines. Esri's texts carry no code and no
 * datum shift, so both are looked up in the register, by the datum's name and by the projection.
 */
final class WktSystem {
  static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};

  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final double DEGREE = Math.toRadians(1);

  private WktSystem() {}

  /** Empty if the text defines none, or one whose projection we lack. */
  static Optional<Crs> of(Wkt root) {
    Optional<Wkt> projected = root.find(PROJECTED);
    Optional<Wkt> geographic = projected.orElse(root).find(GEOGRAPHIC);
    if (geographic.isEmpty()) {
      return Optional.empty();
    }
    if (projected.isEmpty()) {
      return byCode(geographic.get())
          .filter(Crs::isGeographic)
          .or(() -> inDegrees(geographic.get()));
    }
    Wkt node = projected.get();
    return byCode(node)
        .map(coded -> node.unit().map(coded::inUnit).orElse(coded))
        .or(() -> isWebMercator(node) ? Crs.named("EPSG:3857") : defined(node, geographic.get()));
  }

  private static Optional<Crs> byCode(Wkt system) {
    return system.code().flatMap(Crs::named);
  }

  private static boolean isWebMercator(Wkt projected) {
    return projected.find("PROJECTION", "METHOD").stream()
        .anyMatch(method -> Wkt.plain(method.name()).matches(".*(auxiliarysphere|pseudomercator)"));
  }

  private static Optional<Crs> inDegrees(Wkt geographic) {
    if (Math.abs(geographic.unit().orElse(DEGREE) / DEGREE - 1) > 1e-6) {
      return Optional.empty();
    }
    return isWgs84(geographic)
        ? Optional.of(Crs.wgs84())
        : registered(geographic)
            .flatMap(base -> Crs.named(base.code()))
            .or(() -> Crs.uncoded(Parameters.parse("+proj=longlat").and(ownDatum(geographic))));
  }

  private static Optional<Crs> defined(Wkt projected, Wkt geographic) {
    Optional<Parameters> known = WktProjection.of(projected, geographic.unit().orElse(DEGREE));
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Parameters projection = known.get();
    if (isWgs84(geographic) && projection.unit() == 1) {
      Optional<Crs> utm = Crs.utmLike(projection);
      if (utm.isPresent()) {
        return utm;
      }
    }
    Optional<Register.Entry> base = registered(geographic);
    if (base.isPresent()) {
      return Crs.on(
          base.get().name(), projected.name(), projection.and(base.get().parameters().datum()));
    }
    Optional<Crs> own = Crs.uncoded(projection.and(ownDatum(geographic)));
    return geographic.find("TOWGS84").isPresent()
        ? own
        : own.map(uncoded -> nationalGrid(projected.name(), projection, uncoded).orElse(uncoded));
  }

  /**
   * Where the datum's name is strange, a projection that only one datum uses, or its name, still
   * tells it.
   */
  private static Optional<Crs> nationalGrid(String name, Parameters projection, Crs uncoded) {
    List<Register.Entry> alike =
        Register.all()
            .filter(entry -> !entry.definition().contains("+proj=utm"))
            .filter(entry -> Crs.isSameGrid(entry.parameters(), projection))
            .filter(entry -> Crs.named(entry.code()).filter(uncoded::sharesEllipsoid).isPresent())
            .toList();
    boolean oneDatum = alike.stream().map(Register.Entry::base).distinct().count() == 1;
    return alike.stream()
        .max(Register.Entry.byLikelihood(name))
        .filter(entry -> oneDatum || entry.likeness(name) > 0)
        .flatMap(entry -> Crs.named(entry.code()));
  }

  private static boolean isWgs84(Wkt geographic) {
    return names(geographic).contains("wgs84") && meridian(geographic) == 0;
  }

  /** The register's entry for a geographic system. */
  private static Optional<Register.Entry> registered(Wkt geographic) {
    Set<String> names = names(geographic);
    return geographic
        .code()
        .flatMap(Register::entry)
        .or(
            () ->
                Register.geographicSystems().stream()
                    .filter(other -> Math.abs(radius(other) - radius(geographic)) < 0.01)
                    .filter(other -> (meridian(other) == 0) == (meridian(geographic) == 0))
                    .filter(other -> names(other).stream().anyMatch(names::contains))
                    .flatMap(other -> other.code().flatMap(Register::entry).stream())
                    .findFirst());
  }

  /** The names of a system and its datum, so that Esri's NAD_1983_2011 equals NAD83(2011). */
  private static Set<String> names(Wkt geographic) {
    return Stream.concat(Stream.of(geographic), geographic.child("DATUM", "ENSEMBLE").stream())
        .map(node -> Wkt.plain(node.name().replaceFirst("^(GCS|D)_", "")))
        .map(name -> name.replace("datum", "").replaceAll("19(\\d\\d)", "$1"))
        .filter(name -> !name.isEmpty() && !name.matches("(unknown|notspecified).*"))
        .collect(Collectors.toSet());
  }

  private static Parameters ownDatum(Wkt geographic) {
    double flattening = ellipsoid(geographic).map(shape -> shape.number(2)).orElse(0.0);
    double radius = radius(geographic);
    Parameters datum =
        Parameters.NONE
            .with("a", radius)
            .with("b", flattening == 0 ? radius : radius * (1 - 1 / flattening));
    Optional<Wkt> shift = geographic.find("TOWGS84");
    if (shift.isPresent()) {
      datum = datum.with("towgs84", String.join(",", shift.get().values()).replaceAll("\\s", ""));
    }
    return meridian(geographic) == 0 ? datum : datum.with("pm", meridian(geographic));
  }

  private static Optional<Wkt> ellipsoid(Wkt geographic) {
    return geographic.find("SPHEROID", "ELLIPSOID");
  }

  private static double radius(Wkt geographic) {
    return ellipsoid(geographic)
        .map(shape -> shape.number(1) * shape.unit().orElse(1.0))
        .orElse(Double.NaN);
  }

  /** In degrees. GDAL and Esri write it so whatever the unit of the other angles. */
  private static double meridian(Wkt geographic) {
    return geographic
        .child("PRIMEM")
        .map(prime -> WktProjection.degrees(prime.number(1) * prime.unit().orElse(DEGREE)))
        .orElse(0.0);
  }
}
