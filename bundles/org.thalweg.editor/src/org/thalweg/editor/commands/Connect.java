package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Joins two manholes by a pipe so that the network stays a forest. The flow runs towards the one
 * that has an outfall, and pipes that led away from the other are turned round. If each has an
 * outfall of its own, the first is diverted, and its old way out is cut.
 */
final class Connect implements Operation {
  private final Draft draft;
  private final Optional<Pipe> relaid;
  private final Manhole from;
  private final Manhole to;
  private final List<Pipe> reversed;
  private final Optional<Opening> diversion;

  /** A pipe that is given is taken from where it lies, in place of a new one. */
  Connect(Draft draft, Manhole first, Manhole second, Optional<Pipe> relaid) throws Refusal {
    this.draft = draft;
    this.relaid = relaid;
    requireNoLoop(first, second);
    boolean backwards = Draft.isOutfall(first) || (drains(first) && !drains(second));
    from = backwards ? second : first;
    to = backwards ? first : second;
    if (Draft.isOutfall(from)) {
      throw new Refusal("%s and %s are both outfalls.", first.getId(), second.getId());
    }
    List<Pipe> wayOut = wayOut(from);
    reversed = drains(from) ? List.of() : wayOut;
    Draft.requireReversible(reversed);
    if (drains(from)) {
      Pipe old = wayOut.get(0);
      diversion = Optional.of(new Opening(draft, old, from, Network.length(old)));
    } else {
      diversion = Optional.empty();
    }
    if (relaid.isPresent()) {
      Draft.requireUnbuilt(relaid.get());
      Draft.requireReversible(backwards ? List.of(relaid.get()) : List.of());
    }
  }

  @Override
  public List<Stroke> sketch() {
    List<Stroke> strokes = new ArrayList<>(Draft.sketchReversed(reversed));
    strokes.add(Stroke.pipe(Places.of(from), Places.of(to), isOutlet()));
    diversion.ifPresent(opening -> strokes.addAll(opening.sketch()));
    return strokes;
  }

  @Override
  public List<Identified> apply() {
    boolean outlet = isOutlet();
    boolean extendsHead = from.eContainer() == null;
    draft.add(from);
    draft.add(to);
    Draft.reverse(reversed);
    diversion.ifPresent(Opening::apply);
    Pipe pipe = relaid.orElseGet(() -> draft.addPipe(from, to));
    Draft.lay(pipe, from, to);
    pipe.setOutlet(outlet);

    List<Manhole> ends = List.of(from, to);
    List<Cut> cuts = draft.layout().getCuts();
    cuts.removeIf(cut -> ends.contains(cut.getHead()) && ends.contains(cut.getAcross()));
    if (extendsHead) {
      keepCutAhead();
    }
    return List.of(pipe);
  }

  /**
   * A new head takes over the cut that it runs into, or makes one if it stops short of a manhole.
   */
  private void keepCutAhead() {
    for (Cut cut : draft.layout().getCuts()) {
      if (cut.getHead() == to && isAhead(cut.getAcross())) {
        cut.setHead(from);
        return;
      }
    }
    draft.layout().getManholes().stream()
        .filter(other -> isAhead(other) && draft.drains(other))
        .min(Comparator.comparingDouble(other -> Network.distance(from, other)))
        .filter(other -> Network.distance(from, other) <= draft.limits().maxCutGap())
        .filter(
            other ->
                draft
                    .limits()
                    .fault(Stroke.pipe(Places.of(from), Places.of(other), false))
                    .isEmpty())
        .ifPresent(across -> draft.addCut(from, across));
  }

  private boolean isAhead(Manhole other) {
    return new LineSegment(Places.of(to), Places.of(from)).projectionFactor(Places.of(other)) > 1;
  }

  private boolean isOutlet() {
    return draft.needsOutlet(to, Places.of(to))
        || draft.network().leaving(to).stream()
            .anyMatch(next -> next.isOutlet() && !draft.limits().isInCorridor(Places.of(to)));
  }

  private void requireNoLoop(Manhole first, Manhole second) throws Refusal {
    if (first == second) {
      throw new Refusal("A pipe needs two different manholes.");
    }
    Set<Manhole> belowSecond = new HashSet<>(manholesFrom(second));
    Optional<Manhole> meeting =
        manholesFrom(first).stream().filter(belowSecond::contains).findFirst();
    if (meeting.isPresent()) {
      Manhole shared = meeting.get();
      String cause =
          shared == first || shared == second
              ? (shared == first ? second : first).getId() + " already drains to "
              : first.getId() + " and " + second.getId() + " both drain to ";
      throw new Refusal(
          "That would close a loop: %s%s. Move a cut, or delete a pipe first.",
          cause, shared.getId());
    }
  }

  private List<Manhole> manholesFrom(Manhole start) {
    return Stream.concat(Stream.of(start), wayOut(start).stream().map(Pipe::getTo)).toList();
  }

  private boolean drains(Manhole manhole) {
    return Draft.isOutfall(Draft.endOf(manhole, wayOut(manhole)));
  }

  /** The path downstream once the relaid pipe has been taken up. */
  private List<Pipe> wayOut(Manhole start) {
    return draft.network().downstream(start).stream()
        .takeWhile(pipe -> !relaid.equals(Optional.of(pipe)))
        .toList();
  }
}
