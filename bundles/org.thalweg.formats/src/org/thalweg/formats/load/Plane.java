package org.thalweg.formats.load;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.io.InputException;

/**
 * The metric plane of a site, and how its street file gets there.
 *
 * @param fileCrs the coordinate system of the street file, if it is known
 * @param crs that of the plane
 * @param unit of the street file's coordinates and heights, where no coordinate system gives it
 */
record Plane(Optional<Crs> fileCrs, Optional<Crs> crs, LengthUnit unit, Conversion conversion) {

  /** Keeps the file's own coordinates where they are metres, and otherwise scales or projects. */
  static Plane of(Source source, Envelope extent, ImportOptions options, List<String> warnings)
      throws InputException {
    Optional<Crs> crs = source.crs(options.crs, "--crs");
    if (crs.isPresent() && options.units.isPresent()) {
      throw source.fault(
          "is in "
              + crs.get().code()
              + ", which fixes its unit. Leave out --input-units, and give --crs if that system is wrong.");
    }
    if (crs.isPresent()) {
      return projected(source, crs.get(), extent, warnings);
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
    Crs plane = crs;
    if (!crs.isTrueMetres()) {
      Coordinate centre = crs.to(Crs.wgs84()).apply(extent.centre());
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
                    + " is not in true metres, so the plan is projected to "
                    + plane.code()
                    + "."));
      }
    }
    return new Plane(
        Optional.of(crs), Optional.of(plane), LengthUnit.METRE, Conversion.between(crs, plane));
  }
}
