package org.thalweg.planning.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Pipe;
import org.thalweg.model.Road;
import org.thalweg.planning.Point;

/** The junctions and streets of a neighborhood, while outfalls and locks are joined to them. */
final class StreetNetwork {
  /** A place on a street's centreline, and how far it is from the point that it was sought for. */
  record Spot(int street, double chainage, double distance) {}

  private final List<Junction> junctions = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();

  StreetNetwork(Neighborhood neighborhood) {
    Map<Intersection, Integer> numbers = new HashMap<>();
    for (Intersection each : neighborhood.getIntersections()) {
      numbers.put(each, add(Junction.free(new Point(each.getX(), each.getY()), each.getRadius())));
    }
    for (Road road : neighborhood.getRoads()) {
      LineString line = (LineString) road.getCentreline();
      streets.add(
          Street.along(numbers.get(road.getFrom()), numbers.get(road.getTo()), line, road.getId()));
    }
  }

  List<Junction> junctions() {
    return junctions;
  }

  List<Street> streets() {
    return streets;
  }

  int add(Junction junction) {
    junctions.add(junction);
    return junctions.size() - 1;
  }

  int degree(int junction) {
    int degree = 0;
    for (Street street : streets) {
      degree += (street.start() == junction ? 1 : 0) + (street.end() == junction ? 1 : 0);
    }
    return degree;
  }

  /** The nearest place on any road. There must be a road. */
  Spot nearest(Point point) {
    Envelope about = new Envelope(Lines.coordinate(point));
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int street = 0; street < streets.size(); street++) {
      LineString line = streets.get(street).centreline();
      if (!streets.get(street).isFixed() && line.getEnvelopeInternal().distance(about) < least) {
        double distance = Lines.distance(line, point);
        if (distance < least) {
          least = distance;
          best = street;
        }
      }
    }
    return new Spot(best, Lines.chainageOf(streets.get(best).centreline(), point), least);
  }

  /** The nearest place on each road within a distance, the nearest first. */
  List<Spot> within(Point point, double limit) {
    List<Spot> spots = new ArrayList<>();
    for (int street = 0; street < streets.size(); street++) {
      LineString line = streets.get(street).centreline();
      double distance = Lines.distance(line, point);
      if (!streets.get(street).isFixed() && distance <= limit) {
        spots.add(new Spot(street, Lines.chainageOf(line, point), distance));
      }
    }
    spots.sort(Comparator.comparingDouble(Spot::distance));
    return spots;
  }

  /** Divides a street at a new junction, and returns that junction's number. */
  int split(int street, double chainage, Junction junction) {
    Street whole = streets.get(street);
    LineString line = whole.centreline();
    // Each part keeps some length, even where the junction stands abreast of an end.
    double margin = Math.min(0.5, line.getLength() / 2);
    double at = Math.max(margin, Math.min(line.getLength() - margin, chainage));
    int middle = add(junction);
    streets.set(street, Street.along(whole.start(), middle, Lines.part(line, 0, at), whole.road()));
    streets.add(
        Street.along(middle, whole.end(), Lines.part(line, at, line.getLength()), whole.road()));
    return middle;
  }

  /** Adds a straight street that drains one junction to another. */
  void addFixed(int from, int to, Street.Kind kind, Optional<Pipe> pipe) {
    LineString line = Lines.straight(junctions.get(from).centre(), junctions.get(to).centre());
    streets.add(new Street(from, to, line, "", kind, pipe));
  }
}
