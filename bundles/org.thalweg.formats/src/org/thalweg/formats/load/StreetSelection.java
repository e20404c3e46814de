package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Picks the features of a file that are its streets. */
final class StreetSelection {
  private static final Pattern CURB_LAYER =
      Pattern.compile(
          "(?i)curb|kerb|bordure|bordstein|(?<![a-z])eop(?![a-z])|(road|pavement|pvmt).?edge|edge.?(of.?)?(road|pavement|pvmt)");

  private static final Pattern ROAD_LAYER =
      Pattern.compile("(?i)(?<![a-z])(roads|streets)(?![a-z])|cent(re|er).?line");

  private StreetSelection() {}

  static boolean namesCurbs(String name) {
    return CURB_LAYER.matcher(name).find();
  }

  /** The only layer, or the only one that is named for curbs, or failing any, for roads. */
  static Optional<String> suggestLayer(Collection<String> layers) {
    Pattern named = layers.stream().anyMatch(StreetSelection::namesCurbs) ? CURB_LAYER : ROAD_LAYER;
    List<String> likely =
        layers.stream().filter(layer -> layers.size() == 1 || named.matcher(layer).find()).toList();
    return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
  }

  /** At least one line or polygon. */
  static List<Feature> select(Source source, ImportOptions options, List<String> warnings)
      throws InputException {
    List<Feature> shapes = Features.shapes(source.data().features());
    if (shapes.isEmpty()) {
      throw source.fault(emptiness(source));
    }
    List<String> layers = layers(source, Features.layers(shapes), options, warnings);
    warnings.addAll(source.warnings(layer -> Features.isAmong(layer, layers)));
    List<Feature> chosen = Features.onLayers(shapes, layers);
    List<Feature> kept = new ArrayList<>(chosen);
    for (ImportOptions.Exclusion exclusion : options.exclusions) {
      requireField(source, chosen, exclusion.field());
      if (chosen.stream().noneMatch(feature -> excludes(exclusion, feature))) {
        warnings.add(
            source.about(
                "nothing is left out, as no feature has "
                    + Words.quote(exclusion.value())
                    + " for "
                    + exclusion.field()
                    + ". Its values are: "
                    + Words.list(new TreeSet<>(Features.values(chosen, exclusion.field())))
                    + "."));
      }
      kept.removeIf(feature -> excludes(exclusion, feature));
    }
    if (kept.isEmpty()) {
      throw source.fault("every feature is left out. Exclude fewer (--exclude).");
    }
    return kept;
  }

  static void requireField(Source source, List<Feature> features, String field)
      throws InputException {
    List<String> fields = Features.fields(features);
    if (fields.stream().noneMatch(field::equalsIgnoreCase)) {
      throw source.fault(
          "has no field "
              + Words.quote(field)
              + (fields.isEmpty()
                  ? ", nor any other. Leave out the option that names it."
                  : ". Choose from: " + Words.list(fields) + "."));
    }
  }

  static void requireLayers(Source source, Map<String, Integer> present, List<String> wanted)
      throws InputException {
    for (String layer : wanted) {
      if (present.keySet().stream().noneMatch(name -> Words.same(name, layer))) {
        throw source.fault(
            "has nothing to read on a layer "
                + Words.quote(layer)
                + (present.isEmpty()
                    ? ": it has no layers. Leave out the option that names it."
                    : ". Choose from: " + describe(present) + "."));
      }
    }
  }

  private static List<String> layers(
      Source source, Map<String, Integer> present, ImportOptions options, List<String> warnings)
      throws InputException {
    requireLayers(source, present, options.layers);
    if (!options.layers.isEmpty() || present.size() <= 1) {
      return options.layers;
    }
    String layer =
        suggestLayer(present.keySet())
            .orElseThrow(
                () ->
                    source.fault(
                        "has lines on "
                            + present.size()
                            + " layers: "
                            + describe(present)
                            + ". Say which hold the streets (--layer, once for each)."));
    present.remove(layer);
    warnings.add(
        source.about(
            "read the layer "
                + Words.printable(layer)
                + ", and left out "
                + describe(present)
                + ". To read others, name them (--layer)."));
    return List.of(layer);
  }

  static String describe(Map<String, Integer> layers) {
    return Words.list(
        layers.entrySet().stream()
            .sorted(Comparator.comparing(layer -> !namesCurbs(layer.getKey())))
            .map(layer -> layer.getKey() + " (" + layer.getValue() + ")")
            .toList());
  }

  private static boolean excludes(ImportOptions.Exclusion exclusion, Feature feature) {
    return feature
        .field(exclusion.field())
        .filter(
            value ->
                Words.same(value, exclusion.value())
                    || Numbers.parse(value) == Numbers.parse(exclusion.value()))
        .isPresent();
  }

  private static String emptiness(Source source) {
    SourceData data = source.data();
    if (data.raster().isPresent() || !data.features().isEmpty() || !data.surfaces().isEmpty()) {
      String heights = data.surfaces().isEmpty() ? "only points" : "a surface of triangles";
      return "holds "
          + (data.raster().isPresent() ? "a grid of heights" : heights)
          + ", and no streets. Give the street drawing first, and heights as the terrain (--terrain).";
    }
    List<String> skipped =
        data.skipped().keySet().stream().map(SourceData.Skipped::what).distinct().sorted().toList();
    return skipped.isEmpty()
        ? "holds no lines, arcs or polygons. Check the path, or export the streets again."
        : "holds no lines, arcs or polygons, only: "
            + Words.list(skipped)
            + ". Explode or convert the streets to lines, arcs or polylines.";
  }
}
