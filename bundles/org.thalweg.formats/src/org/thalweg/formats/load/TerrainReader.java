package org.thalweg.formats.load;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.crs.Crs;
import org.thalweg.model.SewerFactory;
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

  private final ImportOptions options;
  private final Plane plane;
  private final List<String> warnings;

  TerrainReader(ImportOptions options, Plane plane, List<String> warnings) {
    this.options = options;
    this.plane = plane;
    this.warnings = warnings;
  }

  Terrain read(Source streets, StreetDrawing drawing) throws InputException {
    if (!options.needsLevels) {
      return SewerFactory.eINSTANCE.createLevelGround();
    }
    if (options.terrain.isEmpty()) {
      return ownHeights(streets, drawing);
    }
    Source source = Importers.read(options.terrain.get(), Optional.empty());
    warnings.addAll(source.warnings(layer -> Features.isAmong(layer, options.terrainLayers)));
    Optional<HeightRaster> raster = source.data().raster();
    Envelope extent =
        raster.map(HeightRaster::extent).orElseGet(() -> Features.extent(source.data().features()));
    if (extent.isNull()) {
      throw source.fault("holds no heights. Give a grid, spot heights or contours.");
    }
    Optional<Crs> crs = source.crs(options.terrainCrs, "--terrain-crs");
    Conversion conversion = conversion(source, crs, extent);
    Envelope site = drawing.getGeometry().getEnvelopeInternal();
    if (!conversion.reverse().apply(site).intersects(extent)) {
      throw source.fault(
          "the terrain misses the site. It spans "
              + Places.span(extent)
              + ", and the streets, in the same coordinates, span "
              + Places.span(conversion.reverse().apply(site))
              + ". Give terrain that covers them, or its coordinate system (--terrain-crs).");
    }
    Envelope window = new Envelope(site);
    window.expandBy(MARGIN);
    Heights heights = new Heights(source, heightUnit(source, crs));
    Terrain terrain =
        raster.isPresent()
            ? GridTerrain.of(raster.get(), conversion, window, heights)
            : SpotTerrain.of(source, options, conversion, heights, warnings);
    heights.requireAny();
    heights.report(warnings);
    terrain.setSource(source.fileName());
    return Terrains.crop(terrain, site);
  }

  private Terrain ownHeights(Source streets, StreetDrawing drawing) throws InputException {
    if (options.terrainField.isPresent()
        || options.terrainCrs.isPresent()
        || !options.terrainLayers.isEmpty()) {
      throw new InputException(
          "A field, layer or coordinate system is given for the terrain, but no terrain file. Give one (--terrain).");
    }
    Heights heights = new Heights(streets, LengthUnit.METRE);
    for (Coordinate vertex : drawing.getGeometry().getCoordinates()) {
      vertex.setZ(heights.toMetres(vertex.getZ()));
    }
    heights.report(warnings);
    Optional<Terrain> own = Terrains.fromDrawing(drawing);
    if (own.isPresent()) {
      if (options.terrainUnits.isEmpty() && plane.fileCrs().filter(Crs::hasOtherUnit).isPresent()) {
        throw unitInDoubt(streets);
      }
      return own.get();
    }
    warnings.add(
        streets.about(
            "has no heights, so the ground is taken as level at 0 m. For real depths and costs, give a terrain file (--terrain)."));
    return SewerFactory.eINSTANCE.createLevelGround();
  }

  /** A terrain file that says nothing of its coordinates shares those of the street file. */
  private Conversion conversion(Source source, Optional<Crs> crs, Envelope extent)
      throws InputException {
    Optional<Crs> target = plane.crs();
    if (crs.isPresent() && target.isPresent()) {
      return Conversion.between(crs.get(), target.get());
    }
    if (crs.isPresent() && crs.get().isGeographic()) {
      throw source.fault(
          "is in degrees, and the street file names no coordinate system to match it with. Give that of the streets (--crs).");
    }
    if (crs.isPresent()) {
      return crs.get().isTrueMetres() ? Conversion.scaling(LengthUnit.METRE) : plane.conversion();
    }
    if (plane.isGeographic() && !Crs.fitsGlobe(extent)) {
      warnings.add(
          source.about(
              "names no coordinate system, and is taken to be in "
                  + target.map(Crs::code).orElse("")
                  + ". If that is wrong, give --terrain-crs."));
      return Conversion.scaling(LengthUnit.METRE);
    }
    Optional<LengthUnit> unit = source.data().unit();
    return unit.isPresent() && target.isEmpty() && options.units.isEmpty()
        ? Conversion.scaling(unit.get())
        : plane.conversion();
  }

  private LengthUnit heightUnit(Source source, Optional<Crs> crs) throws InputException {
    Optional<LengthUnit> unit =
        options.terrainUnits.or(() -> source.data().unit().map(options.units::orElse));
    boolean metric =
        crs.or(plane::fileCrs)
            .map(system -> !system.hasOtherUnit())
            .orElse(plane.unit() == LengthUnit.METRE);
    if (unit.isEmpty() && !metric) {
      throw unitInDoubt(source);
    }
    return unit.orElse(LengthUnit.METRE);
  }

  private static InputException unitInDoubt(Source source) {
    return source.fault(
        "its coordinates are not metres, and it does not say what its heights are. Give their unit (--terrain-units m or ft).");
  }
}
