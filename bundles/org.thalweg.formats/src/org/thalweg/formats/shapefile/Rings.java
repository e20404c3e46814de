package org.thalweg.formats.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.thalweg.formats.vector.Parts;

/** Sorts the rings of a record into polygons. Shells run clockwise, and holes the other way. */
final class Rings {
  private record Shell(LinearRing ring, IndexedPointInAreaLocator inside, List<LinearRing> holes) {
    Shell(LinearRing ring) {
      this(ring, new IndexedPointInAreaLocator(ring), new ArrayList<>());
    }

    /** A hole may touch its shell, so the first vertex that is off the shell decides. */
    boolean holds(LinearRing hole) {
      return ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
          && Stream.of(hole.getCoordinates())
                  .mapToInt(inside::locate)
                  .filter(location -> location != Location.BOUNDARY)
                  .findFirst()
                  .orElse(Location.INTERIOR)
              == Location.INTERIOR;
    }
  }

  private Rings() {}

  /** A hole in no shell is a shell that its writer wound the wrong way. */
  static List<Geometry> polygons(List<LinearRing> rings) {
    List<Shell> shells = new ArrayList<>();
    rings.stream().filter(Rings::isClockwise).map(Shell::new).forEach(shells::add);
    List<LinearRing> others =
        rings.stream()
            .filter(ring -> !isClockwise(ring))
            .sorted(Comparator.comparingDouble(ring -> -size(ring)))
            .toList();
    for (LinearRing ring : others) {
      shells.stream()
          .filter(shell -> shell.holds(ring))
          .min(Comparator.comparingDouble(shell -> size(shell.ring())))
          .ifPresentOrElse(shell -> shell.holes().add(ring), () -> shells.add(new Shell(ring)));
    }
    return shells.stream()
        .<Geometry>map(
            shell ->
                Parts.GEOMETRY.createPolygon(
                    shell.ring(), GeometryFactory.toLinearRingArray(shell.holes())))
        .toList();
  }

  private static boolean isClockwise(LinearRing ring) {
    return Area.ofRingSigned(ring.getCoordinates()) >= 0;
  }

  private static double size(LinearRing ring) {
    return ring.getEnvelopeInternal().getArea();
  }
}
