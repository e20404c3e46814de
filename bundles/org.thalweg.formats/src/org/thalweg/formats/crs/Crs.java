package org.thalweg.formats.crs;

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

/** A coordinate system of the EPSG register. In all of them x is east and y is north. */
public final class Crs {
  public static final String WGS84 = "EPSG:4326";

  private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);
  private static final Pattern UTM = Pattern.compile("EPSG:32([67])(0[1-9]|[1-5]\\d|60)");

  /** Wider than any town in degrees, and narrower than any street in metres. */
  private static final double WIDEST_IN_DEGREES = 3;

  private final String code;
  private final CoordinateReferenceSystem system;

  private Crs(String code, CoordinateReferenceSystem system) {
    this.code = code;
    this.system = system;
  }

  /** The system with a name such as EPSG:2056 or 2056, if there is one. */
  public static Optional<Crs> named(String name) {
    String code = "EPSG:" + name.strip().replaceFirst("(?i)^EPSG:", "");
    try {
      return code.matches("EPSG:\\d+") ? Optional.of(of(code)) : Optional.empty();
    } catch (Proj4jException unknown) {
      return Optional.empty();
    }
  }

  public static Crs wgs84() {
    return of(WGS84);
  }

  /** The UTM zone on WGS 84 that holds a longitude and latitude. */
  public static Crs utmAt(Coordinate degrees) {
    return of(
        utmCode(Math.floorMod((int) Math.floor((degrees.x + 180) / 6), 60) + 1, degrees.y >= 0));
  }

  public static String utmCode(int zone, boolean north) {
    return "EPSG:" + ((north ? 32_600 : 32_700) + zone);
  }

  /** Whether an extent could be longitudes and latitudes. */
  public static boolean fitsGlobe(Envelope extent) {
    return GLOBE.covers(extent);
  }

  /** Whether an extent makes sense as a site in degrees, and in no unit of length. */
  public static boolean looksLikeDegrees(Envelope extent) {
    return fitsGlobe(extent) && extent.maxExtent() < WIDEST_IN_DEGREES;
  }

  /** The commonest systems are spelled out, which saves a slow search through the register. */
  private static Crs of(String code) {
    CRSFactory factory = new CRSFactory();
    Matcher utm = UTM.matcher(code);
    if (utm.matches()) {
      String zone = Integer.parseInt(utm.group(2)) + (utm.group(1).equals("7") ? " +south" : "");
      return new Crs(
          code,
          factory.createFromParameters(code, "+proj=utm +zone=" + zone + " +datum=WGS84 +units=m"));
    }
    return new Crs(
        code,
        code.equals(WGS84)
            ? factory.createFromParameters(code, "+proj=longlat +datum=WGS84")
            : factory.createFromName(code));
  }

  public String code() {
    return code;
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

  /** Whether its coordinates are metres on the ground. Mercator's are so only at the equator. */
  public boolean isTrueMetres() {
    return !isGeographic()
        && !hasOtherUnit()
        && !(system.getProjection() instanceof MercatorProjection);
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
      } catch (Proj4jException | IllegalStateException outOfRange) {
        return new Coordinate(Double.NaN, Double.NaN);
      }
    };
  }
}
