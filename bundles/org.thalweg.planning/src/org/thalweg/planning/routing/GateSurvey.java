package org.thalweg.planning.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.planning.Point;
import org.thalweg.planning.local.Gate;

/**
 * Lays gates across a stretch of road, square to its smoothed centreline and as wide as keeps every
 * cell inside the corridor. They are closer together where the curb has a corner.
 */
final class GateSurvey {
  /** A gate, and the chainage of the centreline where it stands. */
  record Section(double chainage, Gate gate) {}

  private static final double STEP = 2;

  /** The closest that gates stand to follow a corner of the curb, and a turn of the centreline. */
  private static final double CORNER_STEP = 0.5;

  private static final double TURN_STEP = 0.1;

  /** The width, in metres, that a gate gives up rather than have another put beside it. */
  private static final double SMALL_LOSS = 0.08;

  /**
   * The most that a gate reaches, as a multiple of the distance to the nearer curb. It gets into
   * the outer corner of a square bend, but does not run off down a side street.
   */
  private static final double WIDENING = 1.6;

  /** A gate is trimmed by cuts that grow between these, in metres, and shrink near its centre. */
  private static final double FIRST_CUT = 0.004;

  private static final double DEEPEST_CUT = 0.2;

  private static final double WIDEST_HALF = 12;
  private static final double FURTHEST_NUDGE = 2;

  private final Corridor corridor;
  private final Centreline centreline;
  private final List<Section> sections = new ArrayList<>();
  private boolean cellsAreClear = true;

  /** Surveys from one chainage to another; there are no gates if the second is the smaller. */
  GateSurvey(Corridor corridor, Centreline centreline, double start, double end) {
    this.corridor = corridor;
    this.centreline = centreline;
    int steps = (int) Math.ceil((end - start) / STEP);
    for (int i = 0; i <= steps && start < end; i++) {
      sectionAt(start + (end - start) * i / steps).ifPresent(this::add);
    }
    for (int k = 1; k < sections.size(); k++) {
      cellsAreClear &= fitCell(k - 1, k);
    }
  }

  List<Section> sections() {
    return sections;
  }

  /** False where the corridor is pinched shut, or the centreline leaves it. */
  boolean cellsAreClear() {
    return cellsAreClear;
  }

  private void add(Section next) {
    if (!sections.isEmpty()) {
      refine(sections.get(sections.size() - 1), next);
    }
    sections.add(next);
  }

  private void refine(Section before, Section after) {
    double step = after.chainage() - before.chainage();
    Gate a = before.gate();
    Gate b = after.gate();
    boolean turns = step > TURN_STEP && !corridor.coversSide(a.centre(), b.centre());
    boolean corners =
        step > CORNER_STEP
            && !(leftIsNearlyClear(a, b) && leftIsNearlyClear(a.reversed(), b.reversed()));
    if (turns || corners) {
      Optional<Section> middle = sectionAt(before.chainage() + step / 2);
      if (middle.isPresent()) {
        refine(before, middle.get());
        sections.add(middle.get());
        refine(middle.get(), after);
      }
    }
  }

  private boolean leftIsNearlyClear(Gate a, Gate b) {
    return corridor.coversSide(
        narrowed(a, leftReach(a) - SMALL_LOSS).left(),
        narrowed(b, leftReach(b) - SMALL_LOSS).left());
  }

  private Optional<Section> sectionAt(double chainage) {
    Point onLine = centreline.at(chainage);
    return corridor
        .nearestCovered(onLine, FURTHEST_NUDGE + corridor.curbClearance())
        .flatMap(origin -> gateThrough(origin, chainage))
        .map(gate -> gate.centre().equals(onLine) ? gate : centred(gate))
        .map(gate -> new Section(chainage, gate));
  }

  private Optional<Gate> gateThrough(Point origin, double chainage) {
    double halfWidth = corridor.toCurb(origin, WIDEST_HALF / 2);
    if (halfWidth >= WIDEST_HALF / 2) {
      halfWidth = corridor.toCurb(origin, WIDEST_HALF);
    }
    double smoothing = Math.max(1, halfWidth);
    Point behind = centreline.at(chainage - smoothing);
    Point ahead = centreline.at(chainage + smoothing);
    double chord = behind.distance(ahead);
    if (chord == 0) {
      return Optional.empty();
    }
    double ux = (behind.y() - ahead.y()) / chord;
    double uy = (ahead.x() - behind.x()) / chord;
    double limit = Math.max(WIDENING * halfWidth, halfWidth + STEP);
    double left = corridor.reach(origin, ux, uy, limit);
    double right = corridor.reach(origin, -ux, -uy, limit);
    return Optional.of(
        new Gate(
            new Point(origin.x() + left * ux, origin.y() + left * uy),
            origin,
            new Point(origin.x() - right * ux, origin.y() - right * uy)));
  }

  /** Narrows two gates until their cell is clear. That cannot spoil the cell before. */
  private boolean fitCell(int first, int second) {
    Gate a = sections.get(first).gate();
    Gate b = sections.get(second).gate();
    if (!corridor.coversSide(a.centre(), b.centre())) {
      return false;
    }
    double cut = FIRST_CUT;
    while (!corridor.coversCell(a.left(), a.right(), b.left(), b.right())) {
      if (a.width() + b.width() == 0) {
        return false;
      }
      boolean leftIsClear = corridor.coversCell(a.left(), a.centre(), b.left(), b.centre());
      boolean rightIsClear = corridor.coversCell(a.centre(), a.right(), b.centre(), b.right());
      if (!leftIsClear || rightIsClear) {
        Gate wasA = a;
        a = trimmed(a, b, cut);
        b = trimmed(b, wasA, cut);
      }
      if (!rightIsClear || leftIsClear) {
        Gate wasA = a;
        a = trimmed(a.reversed(), b.reversed(), cut).reversed();
        b = trimmed(b.reversed(), wasA.reversed(), cut).reversed();
      }
      cut = Math.min(DEEPEST_CUT, 1.5 * cut);
    }
    sections.set(first, new Section(sections.get(first).chainage(), a));
    sections.set(second, new Section(sections.get(second).chainage(), b));
    return true;
  }

  /** Trims the left end, unless the neighbour reaches much further and so is the one at fault. */
  private static Gate trimmed(Gate gate, Gate neighbour, double cut) {
    double reach = leftReach(gate);
    return leftReach(neighbour) - reach > Math.max(cut, SMALL_LOSS)
        ? gate
        : narrowed(gate, reach - Math.min(cut, FIRST_CUT + reach / 4));
  }

  private static Gate narrowed(Gate gate, double leftReach) {
    Point left =
        leftReach <= 0
            ? gate.centre()
            : gate.centre().toward(gate.left(), leftReach / leftReach(gate));
    return new Gate(left, gate.centre(), gate.right());
  }

  private static double leftReach(Gate gate) {
    return gate.centre().distance(gate.left());
  }

  private static Gate centred(Gate gate) {
    return new Gate(gate.left(), gate.at(0.5), gate.right());
  }
}
