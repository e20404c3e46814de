package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/**
 * Pairs the cuts of two plans. A cut between the same two manholes has stayed, and any other has
 * moved to the nearest that is left.
 */
final class CutMatch {
  /** A cut moves round its block, which is seldom larger than this, in metres. */
  private static final double REACH = 400;

  private final Units units;
  private final Pairs<Cut> pairs;

  private final List<Change> changes = new ArrayList<>();
  private final List<Cut> closed;
  private final List<Cut> opened;

  CutMatch(Layout before, Layout after, Pairs<Manhole> manholes, Units units) {
    this.units = units;

    pairs = new Pairs<>(before.getCuts(), after.getCuts());
    Map<Set<Manhole>, Cut> gapsAfter = new HashMap<>();
    after.getCuts().forEach(cut -> gapsAfter.put(ends(cut), cut));
    for (Cut cut : before.getCuts()) {
      Set<Manhole> gap = gap(manholes.after(cut.getHead()), manholes.after(cut.getAcross()));
      if (gapsAfter.containsKey(gap)) {
        pairs.offer(cut, gapsAfter.get(gap));
      }
    }
    closed = pairs.unpairedBefore();
    opened = pairs.unpairedAfter();
    pairs.pairNearest(REACH, (one, other) -> 0);
    opened.forEach(cut -> changes.add(change(cut)));
    for (Cut cut : pairs.unpairedBefore()) {
      changes.add(Change.removed(ChangeKind.CUT_REMOVED, cut, "Cut " + cut.getId() + " is gone."));
    }
  }

  Pairs<Cut> pairs() {
    return pairs;
  }

  List<Change> changes() {
    return changes;
  }

  /** Whether a pipe of the second plan closes a cut of the first. */
  boolean wasCut(Pipe pipe) {
    return spansAny(pipe, closed);
  }

  /** Whether a pipe of the first plan has become a cut in the second. */
  boolean isNowCut(Pipe pipe) {
    return spansAny(pipe, opened);
  }

  private Change change(Cut cut) {
    Optional<Cut> was = pairs.before(cut);
    if (was.isEmpty()) {
      return Change.added(ChangeKind.CUT_ADDED, cut, "Cut " + cut.getId() + " is new.");
    }
    double distance = Places.distance(was.get(), cut);
    String description =
        "Cut " + cut.getId() + " has moved " + units.distance().brief(distance) + ".";
    return Change.of(ChangeKind.CUT_MOVED, was.get(), cut, distance, description);
  }

  private static boolean spansAny(Pipe pipe, List<Cut> cuts) {
    LineSegment line = Places.line(pipe);
    return cuts.stream()
        .anyMatch(cut -> PipeMatch.runsBeside(line, Places.line(cut.getHead(), cut.getAcross())));
  }

  private static Set<Manhole> ends(Cut cut) {
    return gap(Optional.of(cut.getHead()), Optional.of(cut.getAcross()));
  }

  private static Set<Manhole> gap(Optional<Manhole> one, Optional<Manhole> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }
}
