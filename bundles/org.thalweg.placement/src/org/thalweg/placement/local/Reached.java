package org.thalweg.placement.local;

import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.planning.local.Place;

/**
 * A manhole that a sweep has reached, and the way back to the source.
 *
 * @param previous null at the source
 * @param pipes how many lie between the source and here
 * @param length of all those pipes
 */
record Reached(Place place, @Nullable Reached previous, int pipes, double length) {
  static Reached source(Place place) {
    return new Reached(place, null, 0, 0);
  }

  /** One pipe further. */
  Reached then(Place next) {
    return then(next, 1);
  }

  /** Further by a straight run of equal pipes. */
  Reached then(Place next, int morePipes) {
    return new Reached(next, this, pipes + morePipes, length + place.distance(next));
  }

  double station() {
    return place.station();
  }
}
