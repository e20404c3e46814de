package org.thalweg.formats.landxml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.model.io.InputException;

/** The units and the coordinate system of a LandXML file. */
final class Georeference {
  private static final Map<String, LengthUnit> UNITS =
      Map.of(
          "millimeter", LengthUnit.MILLIMETRE,
          "centimeter", LengthUnit.CENTIMETRE,
          "meter", LengthUnit.METRE,
          "kilometer", LengthUnit.KILOMETRE,
          "foot", LengthUnit.FOOT,
          "feet", LengthUnit.FOOT,
          "ussurveyfoot", LengthUnit.US_SURVEY_FOOT,
          "inch", LengthUnit.INCH);

  private Georeference() {}

  /** The unit that an attribute of the Metric or Imperial element names, such as linearUnit. */
  static Optional<LengthUnit> unit(XmlElement system, String attribute) throws InputException {
    Optional<String> name = system.attribute(attribute);
    Optional<String> key = name.map(written -> written.toLowerCase(Locale.ROOT));
    if (key.isPresent() && !UNITS.containsKey(key.get())) {
      throw system.fault(
          "%s is %s, which is no unit for a site plan. Export the file in metres or feet."
              .formatted(attribute, Words.quote(name.orElse(""))));
    }
    return key.map(UNITS::get);
  }

  /** Takes the Metric or Imperial element. */
  static void setUnits(XmlElement system, SourceData data) throws InputException {
    Optional<LengthUnit> linear = unit(system, "linearUnit");
    linear.ifPresent(data::setUnit);
    // Programs fill in the schema's default of metres even beside feet, so that is not believed.
    unit(system, "elevationUnit")
        .filter(unit -> unit != LengthUnit.METRE || system.is("Metric"))
        .filter(unit -> !isAlike(unit, linear.orElse(LengthUnit.METRE)))
        .ifPresent(data::setHeightUnit);
  }

  /** Takes the CoordinateSystem element, once the units are set. */
  static void setSystem(XmlElement system, SourceData data) {
    Optional<String> code =
        system
            .attribute("epsgCode")
            .map(given -> given.replaceFirst("(?i)^EPSG:", ""))
            .filter(digits -> digits.matches("[1-9]\\d*"));
    List<String> names =
        Stream.concat(
                code.map(digits -> "EPSG:" + digits).stream(),
                system.attribute("ogcWktCode").stream())
            .toList();
    Optional<String> known = names.stream().filter(name -> Crs.named(name).isPresent()).findFirst();
    if (known.isEmpty()) {
      names.stream().findFirst().ifPresent(data::setCrs);
      return;
    }
    Optional<LengthUnit> own = known.flatMap(Crs::named).flatMap(Crs::unit);
    Optional<LengthUnit> drawn = data.unit().or(() -> own);
    if (own.isEmpty() || !isAlike(own.get(), drawn.get())) {
      data.warn(
          "names the coordinate system "
              + Words.quote(known.get())
              + ", but is not in its unit, so its own coordinates are kept.");
      return;
    }
    if (own.get() != drawn.get()) {
      data.warn(
          "is said to be in %s, and its coordinate system in %s. The system's unit is used."
              .formatted(drawn.get().plural(), own.get().plural()));
    }
    data.setCrs(known.get());
  }

  /** Whether two units are the same, or the two kinds of foot. */
  private static boolean isAlike(LengthUnit one, LengthUnit other) {
    return Math.abs(one.metres() / other.metres() - 1) < 1e-5;
  }
}
