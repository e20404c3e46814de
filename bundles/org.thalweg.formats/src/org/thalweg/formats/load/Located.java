package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.Feature;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.io.InputException;

/**
 * Features of one file in one coordinate system: that of the first layer that names one.
 *
 * @param heightUnit the unit that the file states for heights
 */
record Located(List<Feature> features, Optional<Crs> crs, Optional<LengthUnit> heightUnit) {

  /** A system that the user gives overrules those of all layers. */
  static Located of(
      Source source, List<Feature> features, Optional<String> given, Optional<String> option)
      throws InputException {
    SourceData data = source.data();
    List<String> layers =
        features.isEmpty()
            ? List.of("")
            : features.stream().map(Feature::layer).distinct().toList();
    String first =
        layers.stream().filter(layer -> data.crs(layer).isPresent()).findFirst().orElse("");
    Optional<Crs> crs = source.crs(given.or(() -> data.crs(first)), option);
    Optional<LengthUnit> heightUnit =
        data.heightUnit(first).or(() -> data.unit().filter(unit -> isBorneOut(unit, crs)));
    Map<String, UnaryOperator<Coordinate>> moves = new HashMap<>();
    for (String layer : layers) {
      if (given.isEmpty() && crs.isPresent() && !data.crs(layer).equals(data.crs(first))) {
        Crs own = source.crs(data.crs(layer), option).orElse(crs.get());
        double rise = metres(data.heightUnit(layer), own) / metres(heightUnit, crs.get());
        UnaryOperator<Coordinate> projection = own.to(crs.get());
        moves.put(layer, at -> projection.apply(new Coordinate(at.x, at.y, at.getZ() * rise)));
      }
    }
    List<Feature> located = new ArrayList<>(features);
    located.replaceAll(
        feature ->
            moves.containsKey(feature.layer())
                ? feature.withGeometry(
                    Conversion.moved(feature.geometry(), moves.get(feature.layer())))
                : feature);
    return new Located(located, crs, heightUnit);
  }

  /** Many DXF files claim inches by default. One that is wrong about x and y is so about z too. */
  private static boolean isBorneOut(LengthUnit claimed, Optional<Crs> crs) {
    return crs.isEmpty()
        || crs.flatMap(Crs::unit)
            .filter(unit -> Math.abs(unit.metres() / claimed.metres() - 1) < 1e-5)
            .isPresent();
  }

  private static double metres(Optional<LengthUnit> stated, Crs crs) {
    return stated.or(crs::unit).orElse(LengthUnit.METRE).metres();
  }
}
