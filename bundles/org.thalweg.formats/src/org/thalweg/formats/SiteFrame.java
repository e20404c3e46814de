package org.thalweg.formats;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/**
 * Converts between the metric plane of a site and its own coordinates: those of its street file.
 * Own heights are in the unit of the own coordinates, or in metres where those are degrees. One
 * frame serves one thread.
 */
public final class SiteFrame {
  private final Optional<Crs> plane;
  private final Optional<Crs> own;
  private final LengthUnit unit;
  private final Conversion conversion;

  private SiteFrame(Optional<Crs> plane, Optional<Crs> own, LengthUnit unit) {
    this.plane = plane;
    this.own = own;
    this.unit = unit;
    conversion =
        own.isPresent() && plane.isPresent()
            ? Conversion.between(own.get(), plane.get())
            : Conversion.scaling(unit);
  }

  /**
   * The frame of a site.
   *
   * @throws InputException if the site names a coordinate system or a unit that is unknown
   */
  public static SiteFrame of(Site site) throws InputException {
    Optional<Crs> plane = system(site, Optional.ofNullable(site.getCrs()));
    Optional<Crs> own = system(site, Optional.ofNullable(site.getSourceCrs())).or(() -> plane);
    LengthUnit unit =
        LengthUnit.ofMetres(site.getSourceUnit())
            .orElseThrow(() -> unknown(site, "unit of " + site.getSourceUnit() + " m"));
    return new SiteFrame(plane, own, unit);
  }

  /**
   * For drawings, which need true shapes: this frame, or the plane itself if this is in degrees.
   */
  public SiteFrame planar() {
    return isGeographic() ? new SiteFrame(plane, plane, LengthUnit.METRE) : this;
  }

  /** The frame of longitude and latitude on WGS 84. Empty for a site in local coordinates. */
  public Optional<SiteFrame> inDegrees() {
    return plane.map(known -> new SiteFrame(plane, Optional.of(Crs.wgs84()), LengthUnit.METRE));
  }

  /**
   * The own coordinate system: a code such as EPSG:2249, or PROJ parameters where it has no code.
   * Empty for local coordinates.
   */
  public Optional<String> crs() {
    return own.map(Crs::code);
  }

  /** Whether own x and y are longitude and latitude. */
  public boolean isGeographic() {
    return own.filter(Crs::isGeographic).isPresent();
  }

  /** The unit of own heights, and of own x and y unless those are degrees. */
  public LengthUnit unit() {
    return unit;
  }

  /** Whether the site's own coordinates are those of the plane. */
  public boolean isPlane() {
    return unit == LengthUnit.METRE && crs().equals(plane.map(Crs::code));
  }

  /** A point of the plane in own coordinates, with its height if it has one. */
  public Coordinate toOwn(Coordinate inPlane) {
    Coordinate at = conversion.fromPlane().apply(inPlane);
    at.setZ(heightToOwn(inPlane.getZ()));
    return at;
  }

  public Coordinate toOwn(double x, double y) {
    return toOwn(new Coordinate(x, y));
  }

  /** A copy of a shape of the plane, in own coordinates. */
  public Geometry toOwn(Geometry inPlane) {
    return Conversion.moved(inPlane, this::toOwn);
  }

  /** A point given in own coordinates, in the plane. NaN where the projection does not reach. */
  public Coordinate toPlane(Coordinate inOwn) {
    Coordinate at = conversion.toPlane().apply(inOwn);
    at.setZ(heightToPlane(inOwn.getZ()));
    return at;
  }

  public Coordinate toPlane(double x, double y) {
    return toPlane(new Coordinate(x, y));
  }

  /** A copy of a shape given in own coordinates, in the plane. */
  public Geometry toPlane(Geometry inOwn) {
    return Conversion.moved(inOwn, this::toPlane);
  }

  public double heightToOwn(double metres) {
    return metres / unit.metres();
  }

  public double heightToPlane(double height) {
    return height * unit.metres();
  }

  private static Optional<Crs> system(Site site, Optional<String> name) throws InputException {
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Crs.named(name.get())
                .orElseThrow(() -> unknown(site, "coordinate system " + name.get())));
  }

  private static InputException unknown(Site site, String what) {
    return new InputException(
        "The site "
            + site.getName()
            + " is drawn in the unknown "
            + what
            + ". Restore its file, or import the streets again.");
  }
}
