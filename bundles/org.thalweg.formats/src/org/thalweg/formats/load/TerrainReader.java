package org.thalweg.formats.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Terrains;

/**
 * Finds the ground levels of a site: in a terrain file, or else in the street file, or else level.
 */
final class TerrainReader {
  /**
   * How far beyond the streets a grid is resampled, in metres: room for an outfall off the road.
   */
  private static final double MARGIN = 150;

  private static final Optional<String> CRS_OPTION = Optional.of("--terrain-crs");

  private final ImportOptions options;
  private final Plane plane;
  private final List<String> warnings;

  TerrainReader(ImportOptions options, Plane plane, List<String> warnings) {
    this.options = options;
    this.plane = plane;
    this.warnings = warnings;
  }

  Terrain read(Source streets, Located located, StreetDrawing drawing) throws InputException {
    if (!options.needsLevels) {
      return Terrains.level(0);
    }
    if (options.terrain.isEmpty()) {
      Optional<Terrain> surface = ownSurface(streets, located, drawing);
      return surface.isPresent() ? surface.get() : ownHeights(streets, located, drawing);
    }
    Source source =
        Importers.read(
            options.terrain.get(),
            Optional.empty(),
            options.terrainLayers,
            options.terrainSettings);
    warnings.addAll(source.warnings(layer -> Features.isAmong(layer, options.terrainLayers)));
    Optional<HeightRaster> raster = source.data().raster();
    List<Feature> all = source.data().features();
    StreetSelection.requireLayers(
        source, SurfaceTerrain.layers(source.data()), options.terrainLayers);
    Located own =
        Located.of(
            source, Features.onLayers(all, options.terrainLayers), options.terrainCrs, CRS_OPTION);
    // A unit given for the streets also corrects a terrain file from the same drawing office.
    Optional<LengthUnit> unit = options.units.filter(given -> own.crs().isEmpty());
    AxisOrder.settle(
        source,
        box -> plane.admit(source, own.crs(), unit, box, CRS_OPTION, new ArrayList<>()),
        drawing,
        warnings);
    Envelope extent =
        raster.map(HeightRaster::extent).orElseGet(() -> Features.extent(own.features()));
    extent.expandToInclude(SurfaceTerrain.extent(source.data()));
    if (extent.isNull()) {
      throw source.fault("holds no heights. Give a grid, spot heights or contours.");
    }
    Conversion conversion = plane.admit(source, own.crs(), unit, extent, CRS_OPTION, warnings);
    Envelope site = drawing.getGeometry().getEnvelopeInternal();
    if (!conversion.reverse().apply(site).intersects(extent)) {
      throw source.fault(
          "the terrain misses the site. It spans "
              + Places.span(extent)
              + ", and the streets, in the same coordinates, span "
              + Places.span(conversion.reverse().apply(site))
              + ". "
              + remedyForMiss(source, own));
    }
    LengthUnit heightUnit = heightUnit(source, own);
    Optional<Terrain> surface =
        new SurfaceTerrain(source, conversion, drawing, warnings)
            .read(options.terrainLayers, heightUnit);
    if (surface.isPresent()) {
      return surface.get();
    }
    if (raster.isPresent() && options.terrainField.isPresent()) {
      warnings.add(
          source.about("is a grid, so the field of heights (--terrain-field) is not used."));
    }
    Envelope window = new Envelope(site);
    window.expandBy(MARGIN);
    Heights heights = new Heights(source, heightUnit);
    Terrain terrain =
        raster.isPresent()
            ? grid(source, raster.get(), conversion, window, heights)
            : SpotTerrain.of(
                source, own.features(), options.terrainField, conversion, heights, warnings);
    heights.requireAny();
    heights.report(warnings);
    terrain.setSource(source.fileName());
    return Terrains.crop(terrain, site);
  }

  private String remedyForMiss(Source source, Located own) {
    if (own.crs().isPresent() && plane.crs().isEmpty()) {
      return "The streets name no coordinate system: give it (--crs), or terrain that covers them.";
    }
    String claim =
        source
            .data()
            .unit()
            .filter(unit -> own.crs().isEmpty() && unit != plane.unit())
            .map(unit -> "It is drawn in " + unit.plural() + ", by its own account. ")
            .orElse("");
    return claim + "Give terrain that covers them, or its coordinate system (--terrain-crs).";
  }

  private Terrain grid(
      Source source, HeightRaster raster, Conversion conversion, Envelope window, Heights heights)
      throws InputException {
    RasterWindow part =
        RasterWindow.read(source, raster, conversion.reverse().apply(window), heights);
    HeightGrid grid = GridTerrain.of(part, conversion, window);
    if (part.step() > 1) {
      warnings.add(
          source.about(
              "has more cells over the site than a plan keeps, so they are thinned to "
                  + Numbers.distance(grid.getCellSize())
                  + " apart."));
    }
    return grid;
  }

  private Terrain ownHeights(Source streets, Located located, StreetDrawing drawing)
      throws InputException {
    if (options.terrainField.isPresent()
        || options.terrainCrs.isPresent()
        || !options.terrainLayers.isEmpty()
        || !options.terrainSettings.isEmpty()) {
      throw new InputException(
          "A field, layer, setting or coordinate system is given for the terrain, but no terrain file. Give one (--terrain).");
    }
    Heights heights = new Heights(streets, LengthUnit.METRE);
    for (Coordinate vertex : drawing.getGeometry().getCoordinates()) {
      vertex.setZ(heights.toMetres(vertex.getZ()));
    }
    heights.report(warnings);
    Optional<Terrain> own = Terrains.fromDrawing(drawing);
    if (own.isPresent()) {
      if (options.terrainUnits.or(located::heightUnit).isEmpty()
          && plane.fileCrs().filter(Crs::hasOtherUnit).isPresent()) {
        throw unitInDoubt(streets);
      }
      return own.get();
    }
    warnings.add(
        streets.about(
            "has no heights, so the ground is taken as level at 0 m. For real depths and costs, give a terrain file (--terrain)."));
    return Terrains.level(0);
  }

  /** A surface in the street file serves if it is named, or is better than the streets' heights. */
  private Optional<Terrain> ownSurface(Source streets, Located located, StreetDrawing drawing)
      throws InputException {
    List<HeightSurface> surfaces = streets.data().surfaces();
    if (surfaces.isEmpty()
        || options.terrainLayers.isEmpty()
            && surfaces.stream().noneMatch(SurfaceTerrain::isExistingGround)
            && located.features().stream().anyMatch(Features::hasHeights)) {
      return Optional.empty();
    }
    LengthUnit unit =
        options.terrainUnits.or(() -> options.units).or(located::heightUnit).orElse(plane.unit());
    return new SurfaceTerrain(streets, plane.conversion(), drawing, warnings)
        .read(options.terrainLayers, unit);
  }

  private LengthUnit heightUnit(Source source, Located own) throws InputException {
    Optional<LengthUnit> unit =
        options
            .terrainUnits
            .or(() -> source.data().unit().flatMap(stated -> options.units))
            .or(own::heightUnit);
    boolean metric =
        own.crs()
            .or(plane::fileCrs)
            .map(system -> !system.hasOtherUnit())
            .orElse(plane.unit() == LengthUnit.METRE);
    if (unit.isEmpty() && !metric) {
      throw unitInDoubt(source);
    }
    if (unit.isEmpty() && plane.unit() != LengthUnit.METRE) {
      warnings.add(
          source.about(
              "states no unit for its heights. They are read as metres, though the streets are in "
                  + plane.unit().plural()
                  + ". If that is wrong, give --terrain-units."));
    }
    return unit.orElse(LengthUnit.METRE);
  }

  private static InputException unitInDoubt(Source source) {
    return source.fault(
        "its coordinates are not metres, and it does not say what its heights are. Give their unit (--terrain-units m or ft).");
  }
}
