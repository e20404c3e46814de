package org.thalweg.edgeselection;

import java.util.Optional;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.search.SearchListener;

/** The cheapest drainage that a search has met. Tells the user as its cost falls. */
final class Incumbent {
  private final SolveContext context;
  private Optional<Drainage> best = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;

  Incumbent(SolveContext context) {
    this.context = context;
  }

  /** Keeps the first of equals, and the first of all even if it has no legal design. */
  void offer(Drainage drainage, double price) {
    if (price < cost || best.isEmpty()) {
      best = Optional.of(drainage);
      cost = price;
      if (Double.isFinite(price) && context.monitor() instanceof SearchListener listener) {
        listener.improved(price);
      }
    }
  }

  double cost() {
    return cost;
  }

  Drainage drainage() {
    return best.orElseThrow();
  }

  Outcome<Drainage> outcome() {
    return context.isCancelled() ? Outcome.cancelled(drainage()) : Outcome.feasible(drainage());
  }
}
