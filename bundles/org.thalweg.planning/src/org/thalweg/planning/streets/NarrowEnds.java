package org.thalweg.planning.streets;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.thalweg.planning.routing.Corridor;

/**
 * Ends a cul-de-sac early where its tip is too narrow for the curb clearance, as where the edge of
 * a drawing cuts a road aslant. The rest of the road then keeps its sewer.
 */
final class NarrowEnds {
  private static final double STEP = 0.5;

  /** In metres further from the tip than the first place that fits, to leave a pipe some room. */
  private static final double ROOM = 1.5;

  private NarrowEnds() {}

  /** Shortens the streets of a network, and returns the tips that are then out of reach. */
  static List<Street> trim(StreetNetwork network, Corridor corridor, double serviceReach) {
    List<Street> unserved = new ArrayList<>();
    for (int number = 0; number < network.streets().size(); number++) {
      for (boolean atStart : new boolean[] {true, false}) {
        Street street = network.streets().get(number);
        int end = atStart ? street.start() : street.end();
        Junction tip = network.junctions().get(end);
        if (street.isFixed()
            || tip.fixed()
            || corridor.covers(tip.centre())
            || network.degree(end) > 1) {
          continue;
        }
        LineString line = atStart ? street.centreline() : street.centreline().reverse();
        double lost = narrowLength(line, corridor) + ROOM;
        if (lost + ROOM >= line.getLength()) {
          continue;
        }
        // The manhole may not stand back any further, since the tip is served from it.
        network.junctions().set(end, Junction.fixedAt(Lines.pointAt(line, lost)));
        LineString rest = Lines.part(line, lost, line.getLength());
        network
            .streets()
            .set(
                number,
                Street.along(
                    street.start(), street.end(), atStart ? rest : rest.reverse(), street.road()));
        if (lost > serviceReach) {
          unserved.add(Street.along(end, end, Lines.part(line, 0, lost), street.road()));
        }
      }
    }
    return unserved;
  }

  private static double narrowLength(LineString fromTip, Corridor corridor) {
    double length = 0;
    while (length + ROOM < fromTip.getLength()
        && !corridor.covers(
            Lines.pointAt(fromTip, length), Lines.pointAt(fromTip, length + ROOM))) {
      length += STEP;
    }
    return length;
  }
}
