package org.thalweg.formats.load;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.formats.Feature;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.registry.Format;
import org.thalweg.model.DrawingKind;

/**
 * What a file holds.
 *
 * @param layers the layers with lines or polygons and how many each has; none if the format has
 *     none
 * @param terrainLayers the layers of any kind and the surfaces, with their features or triangles
 * @param surfaces those of them that are surfaces
 * @param suggestedLayer the layer that would be read if none were chosen
 * @param numericFields those of the fields that could hold heights
 * @param kind what the streets would be read as; empty if the user has to say
 * @param crs the coordinate system that the file names or implies for the suggested layer, or for
 *     all
 * @param geographic whether its coordinates, and so its outfalls, are longitude and latitude
 * @param unit the unit that the file states
 * @param hasHeights whether it is a grid, or its vertices carry heights
 */
public record Inspection(
    Format<Importer> format,
    Map<String, Integer> layers,
    Map<String, Integer> terrainLayers,
    Map<String, Integer> surfaces,
    Optional<String> suggestedLayer,
    List<String> fields,
    List<String> numericFields,
    Optional<DrawingKind> kind,
    Optional<String> crs,
    boolean geographic,
    Optional<LengthUnit> unit,
    boolean hasHeights) {

  /** The layers with points, lines or polygons. */
  public List<String> featureLayers() {
    return terrainLayers.keySet().stream().filter(name -> !surfaces.containsKey(name)).toList();
  }

  static Inspection of(Source source) {
    SourceData data = source.data();
    List<Feature> shapes = Features.shapes(data.features());
    Map<String, Integer> layers = Features.layers(shapes);
    Optional<String> layer = StreetSelection.suggestLayer(layers.keySet());
    Map<String, Integer> surfaces = new TreeMap<>();
    data.surfaces().forEach(surface -> surfaces.put(surface.name(), surface.triangleCount()));
    Optional<String> crs = layer.map(data::crs).orElseGet(() -> sharedCrs(data));
    return new Inspection(
        source.format(),
        Collections.unmodifiableMap(layers),
        Collections.unmodifiableMap(SurfaceTerrain.layers(data)),
        Collections.unmodifiableMap(surfaces),
        layer,
        Features.fields(data.features()),
        Features.numericFields(data.features()),
        DrawingKinds.infer(source, Features.onLayers(shapes, layer.stream().toList())),
        crs,
        crs.flatMap(Crs::named).filter(Crs::isGeographic).isPresent(),
        data.unit(),
        data.raster().isPresent()
            || !data.surfaces().isEmpty()
            || data.features().stream().anyMatch(Features::hasHeights));
  }

  private static Optional<String> sharedCrs(SourceData data) {
    List<Optional<String>> systems =
        Features.layers(data.features()).keySet().stream().map(data::crs).distinct().toList();
    return systems.size() == 1 ? systems.get(0) : data.crs();
  }
}
