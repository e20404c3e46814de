package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Feature;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.io.InputException;

/** Takes spot heights from the vertices of points, contours or any other features. */
final class SpotTerrain {
  private SpotTerrain() {}

  static SpotHeights of(
      Source source,
      List<Feature> features,
      Optional<String> field,
      Conversion conversion,
      Heights heights,
      List<String> warnings)
      throws InputException {
    if (field.isPresent()) {
      StreetSelection.requireField(source, features, field.get());
    } else if (features.stream().noneMatch(Features::hasHeights)) {
      List<String> numeric = Features.numericFields(features);
      throw source.fault(
          "its coordinates carry no heights. "
              + (numeric.isEmpty()
                  ? "Give a grid, or points or contours that have them."
                  : "Name the field that holds them (--terrain-field): "
                      + Words.list(numeric)
                      + "."));
    }
    // Where heights are coordinates, a frame or a title drawn flat at 0 is not ground.
    boolean zeroIsNoHeight = field.isEmpty() && isZeroFarFromGround(features);
    List<Coordinate> spots = new ArrayList<>();
    int without = 0;
    for (Feature feature : features) {
      double stated = field.isPresent() ? height(source, feature, field.get()) : Double.NaN;
      if (field.isPresent()
          ? Double.isNaN(stated)
          : zeroIsNoHeight && !Features.hasHeights(feature)) {
        without++;
        continue;
      }
      for (Coordinate vertex : feature.geometry().getCoordinates()) {
        Coordinate spot = conversion.toPlane().apply(vertex);
        spot.setZ(heights.toMetres(field.isPresent() ? stated : vertex.getZ()));
        if (spot.isValid() && !Double.isNaN(spot.getZ())) {
          spots.add(spot);
        }
      }
    }
    if (without > 0) {
      warnings.add(
          source.about("left out " + Words.count(without, "feature") + " without a height."));
    }
    SpotHeights terrain = SewerFactory.eINSTANCE.createSpotHeights();
    terrain.setPoints(
        new GeometryFactory()
            .createMultiPointFromCoords(CoordinateArrays.toCoordinateArray(spots)));
    return terrain;
  }

  /** By the sea, 0 is a real height among others like it. */
  private static boolean isZeroFarFromGround(List<Feature> features) {
    return features.stream()
        .flatMap(feature -> Stream.of(feature.geometry().getCoordinates()))
        .noneMatch(vertex -> vertex.getZ() != 0 && Math.abs(vertex.getZ()) <= 2);
  }

  /** NaN where the field is missing or blank. */
  private static double height(Source source, Feature feature, String field) throws InputException {
    String text = feature.field(field).orElse("");
    double height =
        Numbers.parse(
            text.matches("\\s*-?\\d+,(\\d\\d?|\\d{4,})\\s*") ? text.replace(',', '.') : text);
    if (Double.isNaN(height) && !Features.isUnknown(text)) {
      throw source.fault(
          "the feature at "
              + Places.point(feature.geometry().getCoordinate())
              + " has "
              + Words.quote(text)
              + " for "
              + field
              + ", which is not a plain number. Correct it, or name another field (--terrain-field).");
    }
    return height;
  }
}
