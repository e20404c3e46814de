package org.thalweg.survey.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.thalweg.survey.tests.Drawings.centre;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Road;

/** What the planner relies on in every neighborhood. */
final class Promises {
  private Promises() {}

  static void check(Neighborhood found) {
    assertThat(found.getCorridor().isValid()).as("the corridor is valid").isTrue();
    checkRoads(found);
    checkIntersections(found);
  }

  private static void checkRoads(Neighborhood found) {
    PreparedGeometry corridor = PreparedGeometryFactory.prepare(found.getCorridor());
    for (Road road : found.getRoads()) {
      LineString line = (LineString) road.getCentreline();
      assertThat(corridor.containsProperly(line)).as("%s is in the corridor", line).isTrue();
      assertThat(line.getStartPoint().getCoordinate()).isEqualTo(centre(road.getFrom()));
      assertThat(line.getEndPoint().getCoordinate()).isEqualTo(centre(road.getTo()));
      for (Coordinate vertex : line.getCoordinates()) {
        assertThat(Math.rint(vertex.x * 1000) / 1000).isEqualTo(vertex.x, within(0.0));
      }
    }
    Geometry lines =
        Drawings.FACTORY.buildGeometry(found.getRoads().stream().map(Road::getCentreline).toList());
    IsSimpleOp simple = new IsSimpleOp(lines, count -> count > 0);
    assertThat(simple.getNonSimpleLocation()).as("where centrelines cross").isNull();
  }

  private static void checkIntersections(Neighborhood found) {
    IndexedFacetDistance edge = new IndexedFacetDistance(found.getCorridor());
    List<Intersection> all = found.getIntersections();
    for (int i = 0; i < all.size(); i++) {
      Intersection at = all.get(i);
      assertThat(at.getId()).isEqualTo("I" + (i + 1));
      assertThat(at.getRadius())
          .isCloseTo(edge.distance(Drawings.point(at.getX(), at.getY())), within(0.0011));
      double nearest =
          all.subList(0, i).stream()
              .mapToDouble(other -> centre(other).distance(centre(at)))
              .min()
              .orElse(Double.MAX_VALUE);
      assertThat(nearest).as("the room round %s", centre(at)).isGreaterThanOrEqualTo(4);
      int degree = Drawings.degree(found, at);
      boolean anchorsRing =
          found.getRoads().stream().anyMatch(road -> road.getFrom() == at && road.getTo() == at);
      assertThat(degree == 1 || degree > 2 || anchorsRing)
          .as("degree %d at %s", degree, centre(at))
          .isTrue();
    }
  }
}
