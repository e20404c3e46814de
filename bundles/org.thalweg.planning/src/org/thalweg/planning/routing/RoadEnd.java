package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.planning.Point;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.routing.Source.Draft;

/**
 * The candidates at one end of a road: as the sources of pipelines, and as the far side of cuts.
 */
final class RoadEnd {
  private final Roadway roadway;
  private final RoutingRules rules;
  private final Heads heads;
  private final List<Source> sources = new ArrayList<>();
  private final List<Lazy<List<Place>>> furthestHeads = new ArrayList<>();
  private final List<Lazy<List<Place>>> nearerHeads = new ArrayList<>();

  RoadEnd(
      Roadway roadway,
      List<Point> candidates,
      RoutingRules rules,
      LocalPlacement solver,
      SolveContext context) {
    this.roadway = roadway;
    this.rules = rules;
    heads = new Heads(roadway, rules);
    for (Point candidate : candidates) {
      Place place = roadway.locate(candidate);
      LocalProblem problem = new LocalProblem(roadway.conduit(), place, rules.spacing());
      sources.add(new Source(roadway, problem, solver, context));
      furthestHeads.add(new Lazy<>(() -> mirrored(heads.furthest(place))));
      nearerHeads.add(new Lazy<>(() -> mirrored(heads.nearer(place))));
    }
  }

  Roadway roadway() {
    return roadway;
  }

  int size() {
    return sources.size();
  }

  Source source(int candidate) {
    return sources.get(candidate);
  }

  /** A candidate as the other end sees it. */
  Place target(int candidate) {
    return roadway.conduit().mirror(source(candidate).place());
  }

  /** The furthest heads from a place on the road, as the other end sees them. */
  List<Place> headsBeyond(Place across) {
    return mirrored(heads.furthest(across));
  }

  /** Whether a candidate is so near one of the other end that the road between can be the gap. */
  boolean spans(int candidate, Place other) {
    Place place = source(candidate).place();
    double gap = place.distance(other);
    return gap <= rules.maxCutGap()
        && rules.spacing().separates(gap)
        && (roadway.length() <= rules.maxCutGap() || roadway.conduit().sees(place, other));
  }

  /** The pipeline from a source at the other end to a head across a cut from a candidate. */
  Optional<Draft> headFor(int candidate, Source outlet) {
    Optional<Draft> found = outlet.solveBest(furthestHeads.get(candidate).get());
    return found.isPresent() ? found : outlet.draftBest(nearerHeads.get(candidate).get());
  }

  private List<Place> mirrored(List<Place> places) {
    Conduit conduit = roadway.conduit();
    List<Place> mirrored = new ArrayList<>(places.size());
    for (Place place : places) {
      mirrored.add(conduit.mirror(place));
    }
    return mirrored;
  }
}
