package org.thalweg.formats.dxf;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.crs.Crs;

/**
 * The coordinate system of a drawing, which counts only if the drawing's coordinates are its own.
 */
final class GeoData {
  private static final Pattern EPSG_CODE =
      Pattern.compile("<Alias\\s*id=\"(\\d{4,6})\"\\s*type=\"CoordinateSystem\"");
  private static final int COORDINATE_TYPE = 70;
  private static final int PROJECTED_GRID = 2;
  private static final int METRES_PER_UNIT = 40;
  private static final int NORTH = 2;

  private GeoData() {}

  static void apply(Entity geodata, String definition, SourceData data) {
    Matcher code = EPSG_CODE.matcher(definition);
    if (!code.find()) {
      return;
    }
    String name = "EPSG:" + code.group(1);
    Optional<LengthUnit> unit = Crs.named(name).flatMap(Crs::unit);
    if (unit.isPresent() && isDrawnIn(geodata, unit.get())) {
      data.setCrs(name);
      data.setUnit(unit.get());
    } else {
      data.warn(
          "is tied to "
              + name
              + " by its geographic marker, but is not plainly drawn in that system, so its own coordinates are kept.");
    }
  }

  private static boolean isDrawnIn(Entity geodata, LengthUnit unit) {
    Coordinate north = geodata.pointOrOrigin(NORTH);
    boolean unmoved =
        geodata.pointOrOrigin(0).distance(geodata.pointOrOrigin(1)) < 1e-3
            && Math.abs(north.x) < 1e-9
            && north.y >= 0;
    // Drawings in US survey feet commonly say feet.
    boolean sameUnit = Math.abs(geodata.number(METRES_PER_UNIT, 1) / unit.metres() - 1) < 1e-5;
    return sameUnit && (unmoved || geodata.number(COORDINATE_TYPE, 0) == PROJECTED_GRID);
  }
}
