package org.thalweg.planning.layout;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.thalweg.planning.routing.ArcRouter;

/** Offers curved pipes in place of straight ones that need more manholes. Thread safe. */
public final class Curves {
  private final RoadRoutes routes;
  private final Turns turns;
  private final RunEdits edits;

  public Curves(RoadRoutes routes) {
    this.routes = routes;
    turns = new Turns(routes);
    edits = new RunEdits(routes);
  }

  /**
   * A layout with fewer manholes between two points of a road. Empty if none is found, or if the
   * road's gap lies between them. Conflicts are the caller's to look for.
   */
  public Optional<Arrangement> between(Arrangement layout, int road, int first, int last) {
    Run run = layout.run(road);
    if (run.gap() >= first && run.gap() < last || routes.streets().street(road).isFixed()) {
      return Optional.empty();
    }
    DoublePredicate back = turns.allowsFrom(layout, road, last, -1);
    ArcRouter.Ends ends =
        new ArcRouter.Ends(
            turns.allowsFrom(layout, road, first, 1), heading -> back.test(heading + Math.PI));
    return new ArcRouter(routes.corridor(), routes.rules(), routes.spacing(road))
        .shorten(run.route().part(first, last), ends)
        .flatMap(part -> edits.lay(layout, road, run.route().withPart(first, last, part)));
  }
}
