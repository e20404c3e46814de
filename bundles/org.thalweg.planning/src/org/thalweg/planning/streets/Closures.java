package org.thalweg.planning.streets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.NoDigArea;

/** Ends the streets that no-dig areas close in a dead end on either side of the closure. */
final class Closures {
  /** How far short of an area a dead end stops, in metres. */
  private static final double SET_BACK = 2;

  /** A dead end that reaches less far out of its intersection than this is not worth a pipe. */
  private static final double SHORTEST_STUB = 6;

  private final List<Junction> junctions;
  private final List<NoDigArea> areas;
  private final Units units;
  private final List<Street> open = new ArrayList<>();
  private final List<Street> closed = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Closures(List<Junction> junctions, List<NoDigArea> areas, Units units) {
    this.junctions = new ArrayList<>(junctions);
    this.areas = areas;
    this.units = units;
  }

  void add(Street street, boolean barred) {
    if (!barred) {
      open.add(street);
      return;
    }
    LineString line = street.centreline();
    double length = line.getLength();
    double[] near =
        IntStream.rangeClosed(0, (int) (2 * length))
            .mapToDouble(step -> step / 2.0)
            .filter(chainage -> isNearArea(line, chainage))
            .toArray();
    double from = near.length == 0 ? 0 : near[0];
    double to = near.length == 0 ? length : near[near.length - 1];
    if (from >= junctions.get(street.start()).radius() + SHORTEST_STUB) {
      open.add(
          Street.along(
              street.start(), deadEnd(line, from), Lines.part(line, 0, from), street.road()));
    } else {
      from = 0;
    }
    if (length - to >= junctions.get(street.end()).radius() + SHORTEST_STUB) {
      open.add(
          Street.along(
              deadEnd(line, to), street.end(), Lines.part(line, to, length), street.road()));
    } else {
      to = length;
    }
    LineString shut = Lines.part(line, from, to);
    closed.add(Street.along(street.start(), street.end(), shut, street.road()));
    warnings.add(
        "No-dig area %s closes road %s. %s of it has no pipe."
            .formatted(
                BuriedLine.label(nearest(shut)), street.road(), units.distance().brief(to - from)));
  }

  List<Junction> junctions() {
    return junctions;
  }

  List<Street> open() {
    return open;
  }

  List<Street> closed() {
    return closed;
  }

  List<String> warnings() {
    return warnings;
  }

  private int deadEnd(LineString line, double chainage) {
    junctions.add(Junction.free(Lines.pointAt(line, chainage), SHORTEST_STUB / 2));
    return junctions.size() - 1;
  }

  private NoDigArea nearest(Geometry place) {
    return Collections.min(
        areas, Comparator.comparingDouble(area -> area.getGeometry().distance(place)));
  }

  private boolean isNearArea(LineString line, double chainage) {
    Geometry place = line.getFactory().createPoint(Lines.coordinate(Lines.pointAt(line, chainage)));
    return areas.stream().anyMatch(area -> area.getGeometry().isWithinDistance(place, SET_BACK));
  }
}
