package org.thalweg.planning.local;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.thalweg.planning.Point;

/**
 * The strip of one road in which its pipes may lie, as a row of gates. Immutable.
 *
 * <p>A cell is the convex hull of two neighbouring gates. Every cell lies inside the road, clear of
 * its curbs and islands, so a pipe that passes through each gate on its way does too. The gates run
 * from the mouth of one intersection to that of the next, and a very short road has none. Before
 * the first gate and after the last, pipes are tested against the road's own outline.
 */
public final class Conduit {
  /** How far, in metres, a pipe may miss a gate, so that one which grazes its end is not lost. */
  public static final double SLACK = 1e-3;

  private final List<Gate> gates;
  private final BiPredicate<Point, Point> road;
  private final boolean cellsAreClear;

  /** Left x and y, then right x and y, of each gate: {@link #sees} is the solvers' inner loop. */
  private final double[] ends;

  /**
   * Makes a conduit.
   *
   * @param road whether a pipe between two points stays in the road
   * @param cellsAreClear false if some cell strays from the road: every pipe is then tested
   */
  public Conduit(List<Gate> gates, BiPredicate<Point, Point> road, boolean cellsAreClear) {
    this.gates = List.copyOf(gates);
    this.road = road;
    this.cellsAreClear = cellsAreClear;
    ends = new double[4 * gates.size()];
    for (int k = 0; k < gates.size(); k++) {
      Gate gate = gates.get(k);
      ends[4 * k] = gate.left().x();
      ends[4 * k + 1] = gate.left().y();
      ends[4 * k + 2] = gate.right().x();
      ends[4 * k + 3] = gate.right().y();
    }
  }

  public List<Gate> gates() {
    return gates;
  }

  /** The station of the last gate: -1 if there is none. */
  public int lastGate() {
    return gates.size() - 1;
  }

  /** The number of the first gate beyond a place, which may be past the last. */
  public int gateAfter(Place place) {
    return (int) Math.floor(place.station()) + 1;
  }

  /** A point in the intersection where the conduit starts. */
  public Place before(Point point) {
    return new Place(point, -1);
  }

  /** A point in the intersection where the conduit ends. */
  public Place after(Point point) {
    return new Place(point, gates.size());
  }

  /** The cross-section at a station from 0 to the last gate. */
  public Gate section(double station) {
    int k = (int) station;
    Gate gate = gates.get(k);
    if (station == k) {
      return gate;
    }
    Gate next = gates.get(k + 1);
    double share = station - k;
    return new Gate(
        gate.left().toward(next.left(), share),
        gate.centre().toward(next.centre(), share),
        gate.right().toward(next.right(), share));
  }

  /** The place at a station from 0 to the last gate, in a lane from 0 (left) to 1 (right). */
  public Place at(double station, double lane) {
    return new Place(section(station).at(lane), station);
  }

  /** The place on the centreline at a station from 0 to the last gate. */
  public Place centre(double station) {
    return new Place(section(station).centre(), station);
  }

  /** Whether a straight pipe of any length may run from one place to another further along. */
  public boolean sees(Place from, Place to) {
    return passesGates(from, to) && endsAreInRoad(from, to);
  }

  /** The quick half of {@link #sees}, which may miss a curb within an intersection. */
  public boolean passesGates(Place from, Place to) {
    if (to.station() < from.station()) {
      return false;
    }
    double x = from.point().x();
    double y = from.point().y();
    double dx = to.point().x() - x;
    double dy = to.point().y() - y;
    double slack = SLACK * Math.sqrt(dx * dx + dy * dy);
    int end = 4 * (int) Math.ceil(to.station());
    for (int at = 4 * gateAfter(from); at < end; at += 4) {
      if (dx * (ends[at + 1] - y) - dy * (ends[at] - x) < -slack
          || dx * (ends[at + 3] - y) - dy * (ends[at + 2] - x) > slack) {
        return false;
      }
    }
    return true;
  }

  /** Tests what the gates cannot vouch for: the parts of a pipe outside the first and the last. */
  private boolean endsAreInRoad(Place from, Place to) {
    Point a = from.point();
    Point b = to.point();
    if (!cellsAreClear || gates.isEmpty() || to.station() <= 0 || from.station() >= lastGate()) {
      return inRoad(a, b);
    }
    return (from.station() >= 0 || inRoad(a, upToGate(a, b, gates.get(0))))
        && (to.station() <= lastGate() || inRoad(b, upToGate(b, a, gates.get(lastGate()))));
  }

  /** Where a pipe meets the line of a gate, or its far end if it does not. */
  private static Point upToGate(Point start, Point end, Gate gate) {
    double share = crossing(start, end, gate);
    return share > 0 && share < 1 ? start.toward(end, share) : end;
  }

  private static double crossing(Point start, Point end, Gate gate) {
    double ahead = gate.ahead(start);
    return ahead / (ahead - gate.ahead(end));
  }

  /** Whether a pipe stays in the road, which is wider than the conduit in places. */
  public boolean inRoad(Point from, Point to) {
    return road.test(from, to);
  }

  /** The place at a share of the way along a pipe, whose start must {@link #sees see} its end. */
  public Place along(Place from, Place to, double share) {
    double stationBefore = from.station();
    double shareBefore = 0;
    double stationAfter = to.station();
    double shareAfter = 1;
    for (int k = gateAfter(from); k < to.station(); k++) {
      double crossing = crossing(from.point(), to.point(), gates.get(k));
      if (crossing > share) {
        stationAfter = k;
        shareAfter = crossing;
        break;
      }
      if (crossing >= shareBefore) {
        stationBefore = k;
        shareBefore = crossing;
      }
    }
    double part = shareAfter > shareBefore ? (share - shareBefore) / (shareAfter - shareBefore) : 0;
    return new Place(
        from.point().toward(to.point(), share),
        stationBefore + part * (stationAfter - stationBefore));
  }

  /** The same strip, from its end to its start. */
  public Conduit reversed() {
    List<Gate> back = new ArrayList<>(gates.size());
    for (int k = lastGate(); k >= 0; k--) {
      back.add(gates.get(k).reversed());
    }
    return new Conduit(back, road, cellsAreClear);
  }

  /** A place of this conduit as the {@link #reversed} one knows it, or the other way round. */
  public Place mirror(Place place) {
    return new Place(place.point(), lastGate() - place.station());
  }
}
