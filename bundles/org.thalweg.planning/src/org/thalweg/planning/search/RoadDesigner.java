package org.thalweg.planning.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.PipeDesigner;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.layout.RoadRoutes;
import org.thalweg.planning.layout.Run;
import org.thalweg.planning.layout.SteepPipes;
import org.thalweg.planning.layout.SteepPipes.Inflow;
import org.thalweg.planning.layout.SteepPipes.Stop;
import org.thalweg.planning.mapping.Specs;
import org.thalweg.planning.streets.Street;
import org.thalweg.planning.streets.Streets;

/** Designs the pipes of one road, as they would be written: with more manholes on steep ground. */
final class RoadDesigner {
  /** What a pipeline brings to the junction below it. */
  record Delivery(Front front, Inflow inflow, int pipes) {}

  private final Streets streets;
  private final PipeDesigner designer;
  private final List<SteepPipes> byRoad;

  RoadDesigner(RoadRoutes routes, PipeDesigner designer) {
    streets = routes.streets();
    byRoad =
        IntStream.range(0, streets.graph().roadCount())
            .mapToObj(road -> new SteepPipes(routes, road))
            .toList();
    this.designer = designer;
  }

  /**
   * Lays the pipes of a run from one of its points to one of its ends.
   *
   * @param arriving what drains to the first point
   */
  Delivery lay(int road, Run run, int first, int last, List<Delivery> arriving) {
    Street street = streets.street(road);
    SteepPipes steep = byRoad.get(road);
    int step = last > first ? 1 : -1;
    List<Front> fronts = new ArrayList<>(arriving.size());
    Inflow inflow = Inflow.NONE;
    for (Delivery delivery : arriving) {
      fronts.add(delivery.front());
      inflow = inflow.plus(delivery.inflow());
    }
    for (int point = first; point != last; point += step) {
      Stop upper = new Stop(run.point(point), run.ground(point));
      double bulge = step * run.route().bulge(Math.min(point, point + step));
      Stop lower = new Stop(run.point(point + step), run.ground(point + step), bulge);
      Optional<Manhole> from = pinAt(street, run, point);
      Optional<Manhole> to = pinAt(street, run, point + step);
      inflow = from.isPresent() ? inflow.at(from.get()) : inflow;
      PipeSpec pipe = steep.pipe(upper, lower, inflow);
      Front front = designer.lay(fronts, fixed(pipe, street, from, to));
      if (street.pipe().isEmpty() && (front.size() == 0 || steep.needsPumping(pipe, inflow))) {
        for (Stop stop : steep.between(upper, lower, inflow)) {
          PipeSpec part = steep.pipe(upper, stop, inflow);
          fronts = List.of(designer.lay(fronts, fixed(part, street, from, Optional.empty())));
          inflow = steep.below(part, inflow, Optional.empty());
          upper = stop;
          from = Optional.empty();
        }
        pipe = steep.pipe(upper, lower, inflow);
        front = designer.lay(fronts, fixed(pipe, street, from, to));
      }
      inflow = steep.below(pipe, inflow, street.pipe());
      fronts = List.of(front);
    }
    return new Delivery(fronts.get(0), inflow, Math.abs(last - first));
  }

  /** The cost of an outfall and all that drains to it. */
  double costAt(int outfall, List<Delivery> arriving) {
    Manhole pin = streets.junction(outfall).pin().orElseThrow();
    return designer.costAtOutfall(
        arriving.stream().map(Delivery::front).toList(),
        Specs.outfall(pin, streets.graph().ground(outfall)));
  }

  private Optional<Manhole> pinAt(Street street, Run run, int point) {
    if (point == 0) {
      return streets.junction(street.start()).pin();
    }
    return point == run.last() ? streets.junction(street.end()).pin() : Optional.empty();
  }

  /** A pipe with all that its street and its manholes fix. */
  private static PipeSpec fixed(
      PipeSpec pipe, Street street, Optional<Manhole> from, Optional<Manhole> to) {
    PipeSpec spec = pipe;
    if (street.pipe().isPresent()) {
      spec = Specs.withLocks(spec, street.pipe().get());
    } else if (from.isPresent()) {
      spec = spec.withExisting(false, from.get().isExisting());
    }
    return to.isPresent() && to.get().getKind() == ManholeKind.OUTFALL
        ? Specs.outfall(to.get(), pipe.groundDown()).constrain(spec)
        : spec;
  }
}
