package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Place;

/** Finds where a head manhole may stand, further along a road than the manhole across its cut. */
final class Heads {
  /** Lanes near the curbs, from which a pipe may get further round a bend than from the middle. */
  private static final double[] SIDE_LANES = {0.1, 0.9};

  /** Keeps the gap within its limit after coordinates are rounded. */
  private static final double ROUNDING = 1e-3;

  private static final int HALVINGS = 10;
  private static final double NEARER_STEP = 1;

  private final Roadway roadway;
  private final Conduit conduit;
  private final RoutingRules rules;

  Heads(Roadway roadway, RoutingRules rules) {
    this.roadway = roadway;
    this.conduit = roadway.conduit();
    this.rules = rules;
  }

  /** The furthest heads in sight and in the road's own stretch, the one in the middle first. */
  List<Place> furthest(Place across) {
    List<Place> heads = new ArrayList<>();
    walk(across, conduit::centre).ifPresent(heads::add);
    for (double lane : SIDE_LANES) {
      walk(across, station -> conduit.at(station, lane)).ifPresent(heads::add);
    }
    return heads;
  }

  /** Every head on the centreline, the furthest first, for a road with no room for the others. */
  List<Place> nearer(Place across) {
    List<Place> heads = new ArrayList<>();
    double start = roadway.chainageOf(across.station());
    double end = Math.min(roadway.length(), start + 2 * rules.maxCutGap());
    for (double chainage = end; chainage > start; chainage -= NEARER_STEP) {
      double station = roadway.stationOf(chainage);
      boolean gated = station >= 0 && station <= conduit.lastGate();
      Place head = gated ? conduit.centre(station) : new Place(roadway.centreAt(chainage), station);
      boolean close = chainage - start <= rules.maxCutGap();
      if (fits(across, head)
          && conduit.inRoad(head.point(), head.point())
          && (close || conduit.sees(across, head))) {
        heads.add(head);
      }
    }
    return heads;
  }

  private Optional<Place> walk(Place across, DoubleFunction<Place> lane) {
    int first = conduit.gateAfter(across);
    int beyond = first;
    while (beyond <= conduit.lastGate() && across.distance(lane.apply(beyond)) <= longestGap()) {
      beyond++;
    }
    if (beyond > first && beyond <= conduit.lastGate()) {
      Place head = lane.apply(atGap(across, lane, beyond - 1));
      if (fits(across, head) && conduit.sees(across, head)) {
        return Optional.of(head);
      }
    }
    for (int k = beyond - 1; k >= first; k--) {
      Place head = lane.apply(k);
      if (fits(across, head) && conduit.sees(across, head)) {
        return Optional.of(head);
      }
    }
    return Optional.empty();
  }

  /** The station in a cell at which a lane is a whole gap away. */
  private double atGap(Place across, DoubleFunction<Place> lane, int cell) {
    double station = cell;
    double step = 1;
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      if (across.distance(lane.apply(station + step)) <= longestGap()) {
        station += step;
      }
    }
    return station;
  }

  private boolean fits(Place across, Place head) {
    double gap = across.distance(head);
    return gap <= longestGap() && rules.spacing().separates(gap);
  }

  private double longestGap() {
    return rules.maxCutGap() - ROUNDING;
  }
}
