package org.thalweg.compare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;

/** Tells whether two plans are for the same streets, in the same coordinates. */
public final class SamePlace {
  /** Two surveys of the same streets have at least this share of their roads in common. */
  private static final double SAME_STREETS = 0.95;

  private SamePlace() {}

  /**
   * Refuses plans whose coordinates cannot be laid over each other.
   *
   * @return a warning, if they overlap but their streets differ
   */
  public static Optional<String> check(NamedPlan one, NamedPlan other) throws InputException {
    if (one.site() == other.site()) {
      return Optional.empty();
    }
    if (!Objects.equals(one.site().getCrs(), other.site().getCrs())) {
      throw new InputException(
          "%s is in %s, but %s is in %s. Plan both from drawings in one projection."
              .formatted(title(one), projection(one), title(other), projection(other)));
    }
    Envelope first = corridor(one.site()).getEnvelopeInternal();
    Envelope second = corridor(other.site()).getEnvelopeInternal();
    if (!first.intersects(second)) {
      throw new InputException(
          "%s and %s are of different places, %s apart. Compare plans for the same streets."
              .formatted(title(one), title(other), Numbers.distance(first.distance(second))));
    }
    double shared =
        Math.min(shareWithin(one.site(), other.site()), shareWithin(other.site(), one.site()));
    return shared >= SAME_STREETS
        ? Optional.empty()
        : Optional.of(
            "%s and %s are not for the same streets: about %s%% are common to both. Their figures are not like for like."
                .formatted(title(one), title(other), Numbers.fixed(100 * shared, 0)));
  }

  /** The share of one site's roads, by length, whose middles lie in the other's road area. */
  private static double shareWithin(Site site, Site other) {
    IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(corridor(other));
    List<Geometry> roads =
        site.getNeighborhood().getRoads().stream().map(road -> road.getCentreline()).toList();
    double all = 0;
    double within = 0;
    for (Geometry road : roads) {
      Coordinate middle = new LengthIndexedLine(road).extractPoint(road.getLength() / 2);
      all += road.getLength();
      within += area.locate(middle) == Location.EXTERIOR ? 0 : road.getLength();
    }
    return all > 0 ? within / all : 1;
  }

  private static Geometry corridor(Site site) {
    return site.getNeighborhood().getCorridor();
  }

  private static String title(NamedPlan plan) {
    return plan.source().isEmpty() ? plan.name() : plan.source();
  }

  private static String projection(NamedPlan plan) {
    String crs = plan.site().getCrs();
    return crs == null ? "local coordinates" : crs;
  }
}
