package org.thalweg.formats.load;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.Feature;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;

/** Questions about a list of features. */
final class Features {
  private Features() {}

  /** The lines and polygons. */
  static List<Feature> shapes(List<Feature> features) {
    return features.stream().filter(feature -> feature.geometry().getDimension() > 0).toList();
  }

  /** The names of the layers, in order, with how many features each has. */
  static Map<String, Integer> layers(List<Feature> features) {
    Map<String, Integer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Feature feature : features) {
      if (!feature.layer().isEmpty()) {
        layers.merge(feature.layer(), 1, (count, one) -> count + one);
      }
    }
    return layers;
  }

  static List<Feature> onLayers(List<Feature> features, List<String> layers) {
    Set<String> chosen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    layers(features).keySet().stream().filter(layer -> isAmong(layer, layers)).forEach(chosen::add);
    return features.stream()
        .filter(feature -> layers.isEmpty() || chosen.contains(feature.layer()))
        .toList();
  }

  /** An empty list of layers stands for all of them. */
  static boolean isAmong(String layer, List<String> layers) {
    return layers.isEmpty() || layers.stream().anyMatch(name -> Words.same(name, layer));
  }

  static List<String> fields(List<Feature> features) {
    return features.stream()
        .flatMap(feature -> feature.fields().keySet().stream())
        .distinct()
        .toList();
  }

  /** The fields that hold a number in most of the features that have them. */
  static List<String> numericFields(List<Feature> features) {
    return fields(features).stream()
        .filter(
            field -> {
              List<String> values = values(features, field);
              return 2
                      * values.stream().filter(value -> !Double.isNaN(Numbers.parse(value))).count()
                  > values.size();
            })
        .toList();
  }

  static List<String> values(List<Feature> features, String field) {
    return features.stream().flatMap(feature -> feature.field(field).stream()).toList();
  }

  static Envelope extent(List<Feature> features) {
    Envelope extent = new Envelope();
    features.forEach(feature -> extent.expandToInclude(feature.geometry().getEnvelopeInternal()));
    return extent;
  }

  /** False where a projection has not reached a vertex. */
  static boolean isFinite(Feature feature) {
    return Stream.of(feature.geometry().getCoordinates()).allMatch(vertex -> vertex.isValid());
  }

  /** A flat drawing has 0 for every height, so 0 alone is no height. */
  static boolean hasHeights(Feature feature) {
    return Stream.of(feature.geometry().getCoordinates())
        .anyMatch(vertex -> Math.abs(vertex.getZ()) > 0);
  }

  /** Whether a field is blank, or holds what programs write for a missing number. */
  static boolean isUnknown(String value) {
    return value.strip().matches("(?i)|nan|#?n/?a|null|<null>|none");
  }
}
