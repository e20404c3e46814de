package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** Moves manholes, and with them the ends of their pipes. Ground levels follow the terrain. */
final class MoveManholes implements Operation {
  private final Draft draft;

  /** The z of each place is the ground level there. */
  private final Map<Manhole, Coordinate> places = new LinkedHashMap<>();

  private final Set<Pipe> pipes = new LinkedHashSet<>();

  MoveManholes(Draft draft, Map<Manhole, Coordinate> targets) throws Refusal {
    this.draft = draft;
    if (targets.isEmpty()) {
      throw new Refusal("Select a manhole to move.");
    }
    for (Map.Entry<Manhole, Coordinate> target : targets.entrySet()) {
      Coordinate place = target.getValue();
      Draft.requireFree(target.getKey());
      places.put(target.getKey(), new Coordinate(place.x, place.y, draft.levelAt(place)));
      draft.requireRoom(place, targets.keySet());
      pipes.addAll(draft.pipesAt(target.getKey()));
    }
    for (Pipe pipe : pipes) {
      Draft.requireUnbuilt(pipe);
    }
  }

  @Override
  public List<Stroke> sketch() {
    List<Stroke> strokes = new ArrayList<>();
    for (Pipe pipe : pipes) {
      strokes.add(
          Stroke.pipe(placeOf(pipe.getFrom()), placeOf(pipe.getTo()), isOutlet(pipe))
              .bent(bulge(pipe)));
    }
    for (Cut cut : draft.layout().getCuts()) {
      if (places.containsKey(cut.getHead()) || places.containsKey(cut.getAcross())) {
        strokes.add(new Stroke(placeOf(cut.getAcross()), placeOf(cut.getHead()), Stroke.Kind.GAP));
      }
    }
    return strokes;
  }

  @Override
  public List<Identified> apply() {
    pipes.forEach(pipe -> pipe.setOutlet(isOutlet(pipe)));
    pipes.forEach(pipe -> pipe.setBulge(bulge(pipe)));
    places.forEach(
        (manhole, place) -> {
          manhole.setX(place.x);
          manhole.setY(place.y);
          manhole.setGround(place.getZ());
        });
    return List.of();
  }

  /** A curved pipe keeps its radius, or its shape if its ends are now too far apart for that. */
  private double bulge(Pipe pipe) {
    double radius = Arc.of(pipe).radius();
    double chord = placeOf(pipe.getFrom()).distance(placeOf(pipe.getTo()));
    return pipe.getBulge() == 0 || chord >= 2 * radius
        ? pipe.getBulge()
        : Math.copySign(Arc.bulgeOf(chord, radius), pipe.getBulge());
  }

  private boolean isOutlet(Pipe pipe) {
    return pipe.isOutlet() || draft.needsOutlet(pipe.getTo(), placeOf(pipe.getTo()));
  }

  private Coordinate placeOf(Manhole manhole) {
    return places.getOrDefault(manhole, Places.of(manhole));
  }
}
