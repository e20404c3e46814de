package org.thalweg.placement.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Conduit;
import org.thalweg.planning.local.Gate;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Place;
import org.thalweg.planning.local.Spacing;

/**
 * What can be seen ahead from one place in a conduit: a wedge that each gate narrows, until it
 * closes or the gates are out of range. A look takes time in proportion to the gates in view. A
 * sweep moves one view from manhole to manhole, which spares the garbage collector.
 */
final class View {
  /** One side of the wedge, and of the conduit. */
  enum Side {
    LEFT,
    RIGHT
  }

  /** How far outside the wedge a place may be; well within what the conduit forgives. */
  private static final double SLACK = Conduit.SLACK / 4;

  private final Conduit conduit;
  private final Spacing spacing;
  private final double range;
  private Place eye;
  private int firstGate;
  private int gatesInView;

  /** Past each gate in view, the unit vectors of the wedge's left side and of its right. */
  private double[] wedges = new double[4 * 48];

  /** A view that shows nothing until it is told where to look from. */
  View(LocalProblem problem, double range) {
    conduit = problem.conduit();
    spacing = problem.spacing();
    eye = problem.source();
    this.range = range;
  }

  void lookFrom(Place place) {
    eye = place;
    firstGate = conduit.gateAfter(eye);
    gatesInView = 0;
    for (int k = firstGate; k <= conduit.lastGate(); k++) {
      Gate gate = conduit.gates().get(k);
      if (!narrow(gate) || isOutOfRange(gate)) {
        break;
      }
    }
  }

  /** Adds the wedge past the next gate, unless that closes it. */
  private boolean narrow(Gate gate) {
    int at = 4 * gatesInView;
    if (at == wedges.length) {
      wedges = Arrays.copyOf(wedges, 2 * at);
    }
    bound(at, gate.left(), 1);
    bound(at + 2, gate.right(), -1);
    if (at > 0 && wedges[at + 2] * wedges[at + 1] - wedges[at + 3] * wedges[at] < 0) {
      return false;
    }
    gatesInView++;
    return true;
  }

  /** Sets one side to the tighter of its last bound and a gate's end. The hand is 1 on the left. */
  private void bound(int at, Point end, int hand) {
    double dx = end.x() - eye.point().x();
    double dy = end.y() - eye.point().y();
    if (at >= 4 && hand * (wedges[at - 4] * dy - wedges[at - 3] * dx) >= 0) {
      wedges[at] = wedges[at - 4];
      wedges[at + 1] = wedges[at - 3];
    } else {
      double scale = 1 / Math.sqrt(dx * dx + dy * dy);
      wedges[at] = dx * scale;
      wedges[at + 1] = dy * scale;
    }
  }

  private boolean isOutOfRange(Gate gate) {
    return isOutOfRange(gate.centre()) && isOutOfRange(gate.at(gate.laneOf(eye.point())));
  }

  private boolean isOutOfRange(Point point) {
    double dx = point.x() - eye.point().x();
    double dy = point.y() - eye.point().y();
    return dx * dx + dy * dy > range * range;
  }

  /** The furthest place of a lane that one pipe reaches, if that is beyond a station. */
  Optional<Place> furthestOn(double lane, double beyond) {
    int lastCell = Math.min(firstGate + gatesInView, conduit.lastGate()) - 1;
    for (int cell = lastCell; cell >= firstGate && cell + 1 > beyond; cell--) {
      double share = lastShareInView(cell, lane);
      if (share >= 0 && cell + share > beyond) {
        Place place = conduit.at(cell + share, lane);
        if (canLayTo(place)) {
          return Optional.of(place);
        }
      }
    }
    boolean atNextGate = gatesInView > 0 && firstGate > beyond;
    return atNextGate
        ? Optional.of(conduit.at(firstGate, lane)).filter(this::canLayTo)
        : Optional.empty();
  }

  /** How far through a cell a lane stays in the wedge and in range; negative if it is never so. */
  private double lastShareInView(int cell, double lane) {
    Point enters = conduit.gates().get(cell).at(lane);
    Point leaves = conduit.gates().get(cell + 1).at(lane);
    double x = enters.x() - eye.point().x();
    double y = enters.y() - eye.point().y();
    double dx = leaves.x() - enters.x();
    double dy = leaves.y() - enters.y();
    double squared = dx * dx + dy * dy;
    double toward = x * dx + y * dy;
    double discriminant = toward * toward - squared * (x * x + y * y - range * range);
    if (!(discriminant > 0)) {
      return -1;
    }
    double least = 0;
    double most = Math.min(1, (Math.sqrt(discriminant) - toward) / squared);
    for (int hand = 1, at = 4 * (cell - firstGate); hand >= -1; hand -= 2, at += 2) {
      double outside = hand * (wedges[at] * y - wedges[at + 1] * x) - SLACK;
      double drift = hand * (wedges[at] * dy - wedges[at + 1] * dx);
      if (drift > 0) {
        most = Math.min(most, -outside / drift);
      } else if (outside > 0) {
        least = Math.max(least, outside / Math.abs(drift));
      }
    }
    return most >= least ? most : -1;
  }

  /** The end of a pipe of full length that grazes one side, if that is beyond a station. */
  Optional<Place> grazing(Side side, double beyond) {
    for (int i = gatesInView - 1; i > 0 && firstGate + i > beyond; i--) {
      int at = 4 * i + (side == Side.LEFT ? 0 : 2);
      Point end =
          new Point(eye.point().x() + range * wedges[at], eye.point().y() + range * wedges[at + 1]);
      double past = conduit.gates().get(firstGate + i - 1).ahead(end);
      double toGo = -conduit.gates().get(firstGate + i).ahead(end);
      if (past >= 0) {
        Place place = new Place(end, firstGate + i - toGo / (past + toGo));
        boolean found = toGo > 0 && place.station() > beyond && canLayTo(place);
        return found ? Optional.of(place) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * The furthest that is in sight and wanted of one chosen point on each gate, but none too near.
   */
  Optional<Place> furthestOf(Function<Gate, Point> controlPoint, Predicate<Place> wanted) {
    for (int k = firstGate + gatesInView - 1; k >= firstGate; k--) {
      Point point = controlPoint.apply(conduit.gates().get(k));
      if (isInWedge(point, k) && spacing.separates(eye.point().distance(point))) {
        Place place = new Place(point, k);
        if (conduit.sees(eye, place) && wanted.test(place)) {
          return Optional.of(place);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isInWedge(Point point, int gate) {
    int at = 4 * (gate - firstGate);
    double x = point.x() - eye.point().x();
    double y = point.y() - eye.point().y();
    return wedges[at] * y - wedges[at + 1] * x <= SLACK
        && wedges[at + 2] * y - wedges[at + 3] * x >= -SLACK;
  }

  private boolean canLayTo(Place place) {
    return spacing.allows(eye.distance(place)) && conduit.sees(eye, place);
  }
}
