package org.thalweg.formats.load;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/**
 * The metric plane of a site, and how its street file gets there.
 *
 * @param fileCrs the coordinate system of the street file, if it is known
 * @param crs that of the plane
 * @param unit of the street file's coordinates; metres where those are degrees
 */
record Plane(Optional<Crs> fileCrs, Optional<Crs> crs, LengthUnit unit, Conversion conversion) {

  /** Keeps the file's own coordinates where they are metres, and otherwise scales or projects. */
  static Plane of(Source source, Located streets, ImportOptions options, List<String> warnings)
      throws InputException {
    Optional<Crs> crs = streets.crs();
    if (crs.isPresent() && options.units.isPresent()) {
      throw source.fault(
          "is in "
              + crs.get().code()
              + ", which fixes its unit. Leave out --input-units, and give --crs if that system is wrong.");
    }
    if (crs.isPresent()) {
      return projected(source, crs.get(), Features.extent(streets.features()), warnings);
    }
    LengthUnit unit = options.units.or(source.data()::unit).orElse(LengthUnit.METRE);
    if (options.units.isEmpty() && unit != LengthUnit.METRE) {
      warnings.add(
          source.about(
              "is drawn in "
                  + unit.plural()
                  + ", by its own account, and is converted to metres. If that is wrong, give --input-units."));
    } else if (options.units.isEmpty() && source.data().unit().isEmpty()) {
      warnings.add(
          source.about(
              "states no unit, and is read as metres. If that is wrong, give --input-units."));
    }
    return new Plane(crs, crs, unit, Conversion.scaling(unit));
  }

  /** The plane that a site was read into. */
  static Plane of(Site site) throws InputException {
    SiteFrame frame = SiteFrame.of(site);
    Optional<Crs> own = frame.crs().flatMap(Crs::named);
    Optional<Crs> plane = Optional.ofNullable(site.getCrs()).flatMap(Crs::named);
    return new Plane(
        own,
        plane,
        frame.unit(),
        own.isPresent() && plane.isPresent()
            ? Conversion.between(own.get(), plane.get())
            : Conversion.scaling(frame.unit()));
  }

  /** Records in a site what {@link SiteFrame} needs. */
  void describe(Site site) {
    Optional<String> code = crs.map(Crs::code);
    code.ifPresent(site::setCrs);
    fileCrs
        .map(Crs::code)
        .filter(own -> !code.equals(Optional.of(own)))
        .ifPresent(site::setSourceCrs);
    site.setSourceUnit(unit.metres());
  }

  /**
   * The way into this plane for another file of the site. One that says nothing of its coordinates
   * shares those of the street file.
   *
   * @param own the coordinate system of that file
   * @param given the unit that the user gave for its coordinates
   * @param option by which the user could give its coordinate system
   */
  Conversion admit(
      Source source,
      Optional<Crs> own,
      Optional<LengthUnit> given,
      Envelope extent,
      Optional<String> option,
      List<String> warnings)
      throws InputException {
    if (own.isPresent() && crs.isPresent()) {
      if (!own.get().sharesEllipsoid(crs.get())) {
        warnings.add(
            source.about(
                "is in "
                    + own.get().code()
                    + ", on another datum than the streets. The shift between the two is approximate, so check that they line up."));
      }
      return Conversion.between(own.get(), crs.get());
    }
    if (own.filter(Crs::isGeographic).isPresent()) {
      throw source.fault(
          "is in degrees, and the street file names no coordinate system to match it with. Give that of the streets (--crs).");
    }
    Optional<LengthUnit> drawn = own.flatMap(Crs::unit).or(() -> given).or(source.data()::unit);
    if (isGeographic() && !Crs.fitsGlobe(extent)) {
      warnings.add(
          source.about(
              "names no coordinate system, and is taken to be in "
                  + crs.map(Crs::code).orElse("")
                  + ". If that is wrong, give its own"
                  + Places.hint(option)
                  + "."));
      return Conversion.scaling(drawn.orElse(LengthUnit.METRE));
    }
    // CAD programs say "feet" of either foot, and at State Plane eastings the two lie metres apart.
    boolean shared =
        drawn.isEmpty()
            || isGeographic()
            || own.isEmpty()
                && given.isEmpty()
                && Math.abs(drawn.get().metres() / unit.metres() - 1) < 1e-5;
    if (shared) {
      return conversion;
    }
    return conversion.after(drawn.get().metres() / unit.metres());
  }

  boolean isGeographic() {
    return fileCrs.filter(Crs::isGeographic).isPresent();
  }

  private static Plane projected(Source source, Crs crs, Envelope extent, List<String> warnings)
      throws InputException {
    if (crs.isGeographic() && !Crs.fitsGlobe(extent)) {
      throw source.fault(
          "is said to be in degrees ("
              + crs.code()
              + "), but spans "
              + Places.span(extent)
              + ". Put longitude before latitude, or give the right system (--crs).");
    }
    Crs plane = crs.inUnit(1);
    if (!crs.isTrueToScale()) {
      Coordinate centre = crs.to(Crs.wgs84()).apply(extent.centre());
      if (crs.isGeographic() && extent.getWidth() > 180) {
        // The site lies across the 180th meridian, or else it is refused for its size.
        centre.x += 180;
      }
      if (!centre.isValid()) {
        throw source.fault(
            "spans "
                + Places.span(extent)
                + ", which is outside "
                + crs.code()
                + ". Give the right system (--crs).");
      }
      plane = Crs.utmAt(centre);
      if (!crs.isGeographic()) {
        warnings.add(
            source.about(
                crs.code()
                    + " is not true to scale, so the plan is projected to "
                    + plane.code()
                    + "."));
      }
    }
    return new Plane(
        Optional.of(crs),
        Optional.of(plane),
        crs.unit().orElse(LengthUnit.METRE),
        Conversion.between(crs, plane));
  }
}
