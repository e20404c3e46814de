package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.thalweg.model.Identified;
import org.thalweg.planning.Point;

/** A one-to-one matching between parts of two layouts, built up in rounds. */
final class Pairs<T extends Identified> {
  private final List<T> before;
  private final List<T> after;
  private final Map<T, T> forward = new HashMap<>();
  private final Map<T, T> backward = new HashMap<>();

  private record Offer<T>(T before, T after, double cost) {}

  Pairs(List<T> before, List<T> after) {
    this.before = before;
    this.after = after;
  }

  Optional<T> after(T part) {
    return forward.containsKey(part) ? Optional.of(forward.get(part)) : Optional.empty();
  }

  Optional<T> before(T part) {
    return backward.containsKey(part) ? Optional.of(backward.get(part)) : Optional.empty();
  }

  List<T> unpairedBefore() {
    return before.stream().filter(part -> !forward.containsKey(part)).toList();
  }

  List<T> unpairedAfter() {
    return after.stream().filter(part -> !backward.containsKey(part)).toList();
  }

  /** Pairs two parts, unless either has a partner. */
  void offer(T first, T second) {
    if (!forward.containsKey(first) && !backward.containsKey(second)) {
      forward.put(first, second);
      backward.put(second, first);
    }
  }

  /**
   * Pairs the parts that are left and lie within reach of each other, the cheapest pair first.
   *
   * @param penalty metres added to the distance between two parts; infinite if they may not pair
   */
  void pairNearest(double reach, ToDoubleBiFunction<T, T> penalty) {
    List<T> free = unpairedAfter();
    STRtree index = new STRtree();
    for (int i = 0; i < free.size(); i++) {
      index.insert(around(free.get(i), 0), i);
    }
    List<Offer<T>> offers = new ArrayList<>();
    for (T first : unpairedBefore()) {
      index.query(
          around(first, reach),
          item -> {
            T second = free.get((Integer) item);
            double distance = Places.distance(first, second);
            if (distance <= reach) {
              offers.add(
                  new Offer<>(first, second, distance + penalty.applyAsDouble(first, second)));
            }
          });
    }
    offers.removeIf(each -> Double.isInfinite(each.cost()));
    offers.sort(Comparator.comparingDouble(Offer::cost));
    offers.forEach(each -> offer(each.before(), each.after()));
  }

  private static Envelope around(Identified part, double reach) {
    Point at = Places.of(part);
    return new Envelope(at.x() - reach, at.x() + reach, at.y() - reach, at.y() + reach);
  }
}
