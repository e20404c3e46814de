package org.thalweg.model.terrain;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.HeightGrid;
import org.thalweg.model.LevelGround;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.Terrain;
import org.thalweg.model.TinSurface;
import org.thalweg.model.query.Ground;

/** Turns a terrain into ground levels. */
public final class Grounds {
  private Grounds() {}

  /**
   * The levels of a terrain as it is now. Spot heights are triangulated here, so keep the result
   * rather than ask again.
   */
  public static Ground of(Terrain terrain) {
    return of(terrain, true);
  }

  /** The same levels, but none beyond the hull of spot heights, where they are only assumed. */
  static Ground measured(Terrain terrain) {
    return of(terrain, false);
  }

  private static Ground of(Terrain terrain, boolean extended) {
    if (terrain instanceof HeightGrid grid) {
      return new GridGround(grid);
    }
    if (terrain instanceof TinSurface surface) {
      return new TinGround(surface, extended);
    }
    if (terrain instanceof SpotHeights spots) {
      List<Coordinate> points = withHeights(spots.getPoints());
      return points.isEmpty() ? (x, y) -> Double.NaN : new SpotGround(points, extended);
    }
    double level = ((LevelGround) terrain).getLevel();
    return (x, y) -> level;
  }

  /** The points of a geometry that have a height. */
  public static List<Coordinate> withHeights(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates())
        .filter(point -> point.isValid() && Double.isFinite(point.getZ()))
        .toList();
  }
}
