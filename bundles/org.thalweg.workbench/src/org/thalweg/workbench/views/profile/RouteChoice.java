package org.thalweg.workbench.views.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.engineering.section.Route;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Decides which route a selection asks for. */
final class RouteChoice {
  /** More manholes than this were swept up by a marquee or a trace, and not picked in turn. */
  private static final int MOST_STOPS = 8;

  private RouteChoice() {}

  /**
   * The route for a selection: through the manholes if it is a few of them; else from its highest
   * part to the outfall; and for no selection, the longest run of the plan.
   *
   * @return empty if the selected manholes are not joined, or there is nothing to start from
   */
  static Optional<Route> of(Layout layout, Network network, List<?> selection) {
    List<Manhole> starts = new ArrayList<>();
    for (Object selected : selection) {
      if (selected instanceof Manhole manhole) {
        starts.add(manhole);
      } else if (selected instanceof Pipe pipe) {
        starts.add(pipe.getFrom());
      } else if (selected instanceof Cut cut) {
        starts.add(cut.getHead());
      }
    }
    if (starts.isEmpty()) {
      return layout.getManholes().stream()
          .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
          .map(outfall -> Route.longestInto(network, outfall))
          .max(Comparator.comparingDouble(Route::length));
    }
    boolean picked = starts.size() <= MOST_STOPS && starts.equals(selection);
    if (picked && starts.size() > 1) {
      return throughAll(network, starts);
    }
    Route route = longestFrom(network, starts);
    return Optional.of(route.pipes().isEmpty() ? Route.longestInto(network, route.start()) : route);
  }

  /** Manholes on one run are shown as that run, in whatever order they were picked. */
  private static Optional<Route> throughAll(Network network, List<Manhole> stops) {
    for (Manhole start : stops) {
      for (Manhole end : stops) {
        Optional<Route> run = Route.between(network, start, end);
        if (run.isEmpty() || run.get().manholes().containsAll(stops)) {
          return run;
        }
      }
    }
    return Route.through(network, stops);
  }

  private static Route longestFrom(Network network, List<Manhole> starts) {
    Set<Manhole> all = Set.copyOf(starts);
    return starts.stream()
        .distinct()
        .filter(start -> network.arriving(start).stream().noneMatch(p -> all.contains(p.getFrom())))
        .map(start -> Route.downstream(network, start))
        .max(Comparator.comparingDouble(Route::length))
        .orElseGet(() -> Route.downstream(network, starts.get(0)));
  }
}
