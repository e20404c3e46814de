package org.thalweg.formats.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.thalweg.formats.LengthUnit;

/**
 * A coordinate system, of the EPSG register or defined by a file. In all of them x is east and y is
 * north.
 */
public final class Crs {
  public static final String WGS84 = "EPSG:4326";

  private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);
  private static final Pattern UTM = Pattern.compile("EPSG:32([67])(0[1-9]|[1-5]\\d|60)");

  private static final double SAME_UNIT = 1e-7;

  /** Wider than any town in degrees, and narrower than any street in metres. */
  private static final double WIDEST_IN_DEGREES = 3;

  private final String code;
  private final Parameters parameters;
  private final CoordinateReferenceSystem system;

  private Crs(String code, Parameters parameters) {
    this.code = code;
    this.parameters = parameters;
    system = new CRSFactory().createFromParameters(code, parameters.withoutGrids().toString());
  }

  /**
   * The system that a text gives, if any: a code such as EPSG:2056, 2056 or ESRI:102686, well-known
   * text, or PROJ parameters.
   */
  public static Optional<Crs> named(String name) {
    String text = name.strip();
    if (text.startsWith("+")) {
      return uncoded(Parameters.parse(text));
    }
    if (!text.matches("(?i)(EPSG:|ESRI:)?\\d+")) {
      return Wkt.parse(text).flatMap(WktSystem::of);
    }
    String code = (text.contains(":") ? "" : "EPSG:") + text.toUpperCase(Locale.ROOT);
    return code.equals(WGS84) || UTM.matcher(code).matches()
        ? Optional.of(common(code))
        : Register.entry(code).flatMap(entry -> checked(code, entry.parameters()));
  }

  public static Crs wgs84() {
    return common(WGS84);
  }

  /** A system whose parameters are its name. */
  static Optional<Crs> uncoded(Parameters parameters) {
    return checked(parameters.toString(), parameters);
  }

  /**
   * A projection of a named geographic system, under its code if it has one. Of codes that differ
   * only in the order of their axes, the name picks one.
   */
  static Optional<Crs> on(String base, String name, Parameters parameters) {
    return Register.all()
        .filter(entry -> entry.base().equals(base) && !entry.name().contains(" + "))
        .filter(entry -> isSameGrid(entry.parameters(), parameters))
        .max(Register.Entry.byLikelihood(name))
        .flatMap(entry -> named(entry.code()))
        .or(() -> uncoded(parameters));
  }

  static boolean isSameGrid(Parameters one, Parameters other) {
    return Math.abs(one.unit() / other.unit() - 1) < SAME_UNIT && one.projectsAs(other);
  }

  /** The UTM zone on WGS 84 that has this projection, if any does. */
  static Optional<Crs> utmLike(Parameters projection) {
    double north = projection.number("y_0", 0) == 0 ? 1 : -1;
    return Optional.of(utmAt(new Coordinate(projection.number("lon_0", 0), north)))
        .filter(utm -> utm.parameters.projectsAs(projection));
  }

  private static Optional<Crs> checked(String code, Parameters parameters) {
    try {
      return parameters.has("proj") && !parameters.text("proj").equals("geocent")
          ? Optional.of(new Crs(code, parameters))
          : Optional.empty();
    } catch (RuntimeException refused) {
      // proj4j refuses bad parameters with half a dozen unrelated exceptions.
      return Optional.empty();
    }
  }

  /** The UTM zone on WGS 84 that holds a longitude and latitude. */
  public static Crs utmAt(Coordinate degrees) {
    return common(
        utmCode(Math.floorMod((int) Math.floor((degrees.x + 180) / 6), 60) + 1, degrees.y >= 0));
  }

  private static String utmCode(int zone, boolean north) {
    return "EPSG:" + ((north ? 32_600 : 32_700) + zone);
  }

  /** Whether an extent could be longitudes and latitudes. */
  public static boolean fitsGlobe(Envelope extent) {
    return GLOBE.covers(extent);
  }

  /** Whether an extent makes sense as a site in degrees, and in no unit of length. */
  public static boolean looksLikeDegrees(Envelope extent) {
    // One across the 180th meridian seems to span the globe.
    double width = Math.min(extent.getWidth(), 360 - extent.getWidth());
    return fitsGlobe(extent) && Math.max(width, extent.getHeight()) < WIDEST_IN_DEGREES;
  }

  /** The commonest systems are spelled out, which saves reading the register. */
  private static Crs common(String code) {
    Matcher utm = UTM.matcher(code);
    if (!utm.matches()) {
      return new Crs(code, Parameters.parse("+proj=longlat +datum=WGS84"));
    }
    String zone = Integer.parseInt(utm.group(2)) + (utm.group(1).equals("7") ? " +south" : "");
    return new Crs(code, Parameters.parse("+proj=utm +zone=" + zone + " +datum=WGS84 +units=m"));
  }

  /** Its code, such as EPSG:2056, or else its PROJ parameters. {@link #named} takes either. */
  public String code() {
    return code;
  }

  /** The same projection in a unit of so many metres, under its own code if it has one. */
  public Crs inUnit(double metres) {
    if (isGeographic() || Math.abs(parameters.unit() / metres - 1) < SAME_UNIT) {
      return this;
    }
    Parameters scaled = parameters.inUnit(metres);
    return Register.entry(code)
        .flatMap(entry -> on(entry.base(), entry.name(), scaled))
        .or(() -> uncoded(scaled))
        .orElse(this);
  }

  /** How many of another system's units one of its own is, if nothing else differs; else NaN. */
  double scaleTo(Crs other) {
    boolean alike =
        !isGeographic()
            && parameters.projectsAs(other.parameters)
            && system.getDatum().isEqual(other.system.getDatum());
    return alike ? parameters.unit() / other.parameters.unit() : Double.NaN;
  }

  /** False for an old datum and a modern one, which only a grid that we lack relates exactly. */
  public boolean sharesEllipsoid(Crs other) {
    return Math.abs(radius() - other.radius()) < 0.01;
  }

  private double radius() {
    return system.getProjection().getEllipsoid().getEquatorRadius();
  }

  public boolean isGeographic() {
    return system.isGeographic();
  }

  /**
   * Whether its unit is a length other than the metre, which leaves the unit of heights in doubt.
   */
  public boolean hasOtherUnit() {
    return !isGeographic() && system.getProjection().getFromMetres() != 1;
  }

  /** The unit of its coordinates. Empty for degrees, and for a rarity such as Clarke's link. */
  public Optional<LengthUnit> unit() {
    return isGeographic()
        ? Optional.empty()
        : LengthUnit.ofMetres(1 / system.getProjection().getFromMetres());
  }

  /** Whether its lengths are those on the ground. Mercator's are so only at the equator. */
  public boolean isTrueToScale() {
    return !isGeographic() && !(system.getProjection() instanceof MercatorProjection);
  }

  /** Converts x and y and keeps z. They become NaN where a projection does not reach. */
  public UnaryOperator<Coordinate> to(Crs target) {
    if (code.equals(target.code)) {
      return Coordinate::copy;
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(system, target.system);
    return at -> {
      try {
        ProjCoordinate result =
            transform.transform(new ProjCoordinate(at.x, at.y), new ProjCoordinate());
        return new Coordinate(result.x, result.y, at.getZ());
      } catch (Proj4jException | IllegalStateException | IllegalArgumentException outOfRange) {
        return new Coordinate(Double.NaN, Double.NaN);
      }
    };
  }
}
