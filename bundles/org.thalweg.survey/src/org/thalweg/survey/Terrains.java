package org.thalweg.survey;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.LevelGround;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;
import org.thalweg.model.TinSurface;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.GridGround;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.survey.terrain.DrawnHeights;

/** Makes, trims and checks the terrain of a site. */
public final class Terrains {
  /** Terrain is kept this far round a site, in metres, for outfalls beside the roads. */
  private static final double MARGIN = 250;

  private static final double CHECK_STEP = 5;

  private Terrains() {}

  /** Flat ground at a level. */
  public static Terrain level(double level) {
    LevelGround ground = SewerFactory.eINSTANCE.createLevelGround();
    ground.setLevel(level);
    return ground;
  }

  /** The heights that a drawing's own vertices carry; empty if it has none, or only zeros. */
  public static Optional<Terrain> fromDrawing(StreetDrawing drawing) {
    List<Coordinate> spots = DrawnHeights.of(drawing.getGeometry());
    return spots.isEmpty() ? Optional.empty() : Optional.of(spots(drawing.getSource(), spots));
  }

  /**
   * A copy of a terrain without what lies far from a site. A terrain that misses the site is copied
   * whole, so that {@link #requireCovers} can say where it lies.
   */
  public static Terrain crop(Terrain terrain, Envelope site) {
    Envelope window = site.copy();
    window.expandBy(MARGIN);
    if (terrain instanceof HeightGrid grid && extent(grid).intersects(site)) {
      return crop(grid, window);
    }
    if (terrain instanceof SpotHeights spots) {
      List<Coordinate> all = Grounds.withHeights(spots.getPoints());
      // Sparse spots need a wider margin, for the triangles that reach the site to survive.
      window.expandBy(3 * Math.sqrt(extent(spots).getArea() / Math.max(1, all.size())));
      List<Coordinate> near = all.stream().filter(window::contains).toList();
      if (near.size() >= 3) {
        return spots(spots.getSource(), near);
      }
    }
    return EcoreUtil.copy(terrain);
  }

  private static Terrain crop(HeightGrid grid, Envelope window) {
    double size = grid.getCellSize();
    window.expandBy((GridGround.HOLE_REACH + 1) * size);
    int west = (int) Math.max(0, (window.getMinX() - grid.getOriginX()) / size);
    int south = (int) Math.max(0, (window.getMinY() - grid.getOriginY()) / size);
    int east = (int) Math.min(grid.getColumns() - 1, (window.getMaxX() - grid.getOriginX()) / size);
    int north = (int) Math.min(grid.getRows() - 1, (window.getMaxY() - grid.getOriginY()) / size);
    int columns = east - west + 1;
    double[] heights = new double[columns * (north - south + 1)];
    for (int row = south; row <= north; row++) {
      int start = row * grid.getColumns() + west;
      System.arraycopy(grid.getHeights(), start, heights, (row - south) * columns, columns);
    }
    HeightGrid cropped = EcoreUtil.copy(grid);
    cropped.setOriginX(grid.getOriginX() + west * size);
    cropped.setOriginY(grid.getOriginY() + south * size);
    cropped.setColumns(columns);
    cropped.setRows(north - south + 1);
    cropped.setHeights(heights);
    return cropped;
  }

  /**
   * Checks that the ground is known along every road.
   *
   * @throws InputException naming the first place where it is not
   */
  public static void requireCovers(Terrain terrain, Neighborhood neighborhood)
      throws InputException {
    Ground ground = Grounds.of(terrain);
    String place = "";
    int points = 0;
    int missed = 0;
    for (Road road : neighborhood.getRoads()) {
      for (Coordinate at : Densifier.densify(road.getCentreline(), CHECK_STEP).getCoordinates()) {
        points++;
        if (Double.isNaN(ground.levelAt(at.x, at.y)) && missed++ == 0) {
          place = String.format(Locale.ROOT, "(%.1f, %.1f) on road %s", at.x, at.y, road.getId());
        }
      }
    }
    if (missed > 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the terrain misses %s: it has no height at %s. It covers %s, and the roads"
                  + " cover %s. %s",
              terrain.getSource(),
              missed == points ? "the site" : "part of the site",
              place,
              describe(extent(terrain)),
              describe(neighborhood.getCorridor().getEnvelopeInternal()),
              missed == points
                  ? "Are both in the same coordinate system and units?"
                  : "Extend the terrain or fill its holes, or leave those roads out."));
    }
  }

  private static Envelope extent(Terrain terrain) {
    if (terrain instanceof HeightGrid grid) {
      double size = grid.getCellSize();
      double west = grid.getOriginX() - size / 2;
      double south = grid.getOriginY() - size / 2;
      return new Envelope(
          west, west + grid.getColumns() * size, south, south + grid.getRows() * size);
    }
    if (terrain instanceof TinSurface surface) {
      return surface.getPoints().getEnvelopeInternal();
    }
    return terrain instanceof SpotHeights spots
        ? spots.getPoints().getEnvelopeInternal()
        : new Envelope();
  }

  private static String describe(Envelope box) {
    return box.isNull()
        ? "nothing"
        : String.format(
            Locale.ROOT,
            "(%.0f, %.0f) to (%.0f, %.0f)",
            box.getMinX(),
            box.getMinY(),
            box.getMaxX(),
            box.getMaxY());
  }

  private static Terrain spots(String source, List<Coordinate> points) {
    SpotHeights spots = SewerFactory.eINSTANCE.createSpotHeights();
    spots.setSource(source);
    spots.setPoints(
        new GeometryFactory().createMultiPointFromCoords(points.toArray(Coordinate[]::new)));
    return spots;
  }
}
