package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engineering.text.Figures;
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

  private final Pairs<Cut> pairs;
  private final Pairs<Manhole> manholes;
  private final List<Change> changes = new ArrayList<>();
  private final Map<Set<Manhole>, Cut> gapsBefore = new HashMap<>();
  private final Map<Set<Manhole>, Cut> gapsAfter = new HashMap<>();

  CutMatch(Layout before, Layout after, Pairs<Manhole> manholes) {
    this.manholes = manholes;
    pairs = new Pairs<>(before.getCuts(), after.getCuts());
    before.getCuts().forEach(cut -> gapsBefore.put(ends(cut), cut));
    after.getCuts().forEach(cut -> gapsAfter.put(ends(cut), cut));
    for (Cut cut : before.getCuts()) {
      Set<Manhole> gap = gap(manholes.after(cut.getHead()), manholes.after(cut.getAcross()));
      if (gapsAfter.containsKey(gap)) {
        pairs.offer(cut, gapsAfter.get(gap));
      }
    }
    List<Cut> elsewhere = pairs.unpairedAfter();
    pairs.pairNearest(REACH, (one, other) -> 0);
    elsewhere.forEach(cut -> changes.add(change(cut)));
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
    return gapsBefore.containsKey(
        gap(manholes.before(pipe.getFrom()), manholes.before(pipe.getTo())));
  }

  /** Whether a pipe of the first plan has become a cut in the second. */
  boolean isNowCut(Pipe pipe) {
    return gapsAfter.containsKey(gap(manholes.after(pipe.getFrom()), manholes.after(pipe.getTo())));
  }

  private Change change(Cut cut) {
    Optional<Cut> was = pairs.before(cut);
    if (was.isEmpty()) {
      return Change.added(ChangeKind.CUT_ADDED, cut, "Cut " + cut.getId() + " is new.");
    }
    double distance = Places.distance(was.get(), cut);
    String description = "Cut " + cut.getId() + " has moved " + Figures.roughly(distance) + ".";
    return Change.of(ChangeKind.CUT_MOVED, was.get(), cut, distance, description);
  }

  private static Set<Manhole> ends(Cut cut) {
    return gap(Optional.of(cut.getHead()), Optional.of(cut.getAcross()));
  }

  private static Set<Manhole> gap(Optional<Manhole> one, Optional<Manhole> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }
}
