package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** Plans the operations that send the flow another way: moving a cut and reversing a pipe. */
final class Redraining {
  private final Draft draft;

  Redraining(Draft draft) {
    this.draft = draft;
  }

  /** Moves a cut to the place on its loop that is nearest to a point. */
  Operation moveCut(Cut cut, Coordinate near) throws Refusal {
    if (!Double.isFinite(near.x) || !Double.isFinite(near.y)) {
      throw new Refusal("A position needs two finite numbers.");
    }
    LineSegment gap = Places.of(cut);
    Optional<Pipe> nearest =
        loopOf(cut).stream()
            .min(Comparator.comparingDouble(pipe -> Arc.of(pipe).nearest(near).distance(near)));
    if (nearest.isEmpty()
        || gap.distance(near) < Arc.of(nearest.get()).nearest(near).distance(near)) {
      double least = draft.limits().minSeparation() + Draft.MARGIN;
      return slideHead(
          cut, gap.pointAlong(Math.max(gap.segmentFraction(near), least / gap.getLength())));
    }
    Pipe pipe = nearest.get();
    Arc line = Arc.of(pipe);
    Coordinate place = line.nearest(near);
    if (pipe.getFrom() == cut.getHead() && place.distance(gap.p0) <= draft.limits().maxCutGap()) {
      return slideHead(cut, place);
    }
    Manhole across = line.shareNearest(near.x, near.y) < 0.5 ? pipe.getFrom() : pipe.getTo();
    boolean fitsInGap = line.length() <= draft.limits().maxCutGap();
    double width = fitsInGap ? line.length() : place.distance(Places.of(across));
    boolean belowHead = draft.network().downstream(cut.getHead()).contains(pipe);
    return new ShiftCut(
        draft,
        cut,
        belowHead ? cut.getHead() : cut.getAcross(),
        new Opening(draft, pipe, across, width));
  }

  /** Moves to a pipe the nearest of the cuts whose loops run through it. */
  Operation bringCut(Pipe pipe, Coordinate near) throws Refusal {
    Coordinate place = Arc.of(pipe).nearest(near);
    Optional<Cut> nearest =
        draft.layout().getCuts().stream()
            .sorted(Comparator.comparingDouble(cut -> Places.of(cut).distance(place)))
            .filter(cut -> loopOf(cut).contains(pipe))
            .findFirst();
    if (nearest.isEmpty()) {
      throw new Refusal(
          "%s cannot be cut: it is the only way from %s to an outfall.",
          pipe.getId(), pipe.getFrom().getId());
    }
    return moveCut(nearest.get(), place);
  }

  /** The pipes that would form a loop if the cut were closed; through outfalls if need be. */
  List<Pipe> loopOf(Cut cut) {
    List<Pipe> belowHead = draft.network().downstream(cut.getHead());
    List<Pipe> belowAcross = draft.network().downstream(cut.getAcross());
    Set<Pipe> shared = new HashSet<>(belowHead);
    shared.retainAll(new HashSet<>(belowAcross));
    return Stream.concat(belowHead.stream(), belowAcross.stream())
        .filter(pipe -> !shared.contains(pipe) && !pipe.isOutlet())
        .toList();
  }

  /**
   * Turns a pipe round. What drained through it leaves by the nearest cut above it, which moves to
   * the pipe's new upper end. Where there is no outfall to lose, the pipes below turn with it.
   */
  Operation reverse(Pipe pipe) throws Refusal {
    Manhole top = pipe.getFrom();
    if (!draft.drains(top) || draft.network().leaving(top).indexOf(pipe) != 0) {
      List<Pipe> path = new ArrayList<>(List.of(pipe));
      draft.network().downstream(pipe.getTo()).stream()
          .takeWhile(next -> next != pipe)
          .forEach(path::add);
      List<Pipe> reversed = draft.drains(pipe.getTo()) ? List.of(pipe) : path;
      Draft.requireReversible(reversed);
      return () -> {
        Draft.reverse(reversed);
        return List.of();
      };
    }
    List<Exit> exits = exitsAbove(top);
    if (exits.isEmpty()) {
      throw new Refusal(
          "%s cannot be reversed: it is the only way from %s to an outfall.",
          pipe.getId(), top.getId());
    }
    Opening opening = new Opening(draft, pipe, pipe.getTo(), Network.length(pipe) / 2);
    Exit exit = exits.stream().filter(Exit::isReversible).findFirst().orElse(exits.get(0));
    return new ShiftCut(draft, exit.cut(), exit.side(), opening);
  }

  /**
   * Closes one cut for each part of the network that has lost its outfall since a draft was made.
   */
  static void closeCutsToDrain(Draft before) {
    boolean closed = true;
    while (closed) {
      Draft now = before.next();
      Optional<Operation> closing =
          now.layout().getCuts().stream()
              .filter(cut -> before.drains(cut.getHead()) && before.drains(cut.getAcross()))
              .filter(cut -> now.drains(cut.getHead()) != now.drains(cut.getAcross()))
              .flatMap(cut -> closing(now, cut).stream())
              .findFirst();
      closing.ifPresent(Operation::apply);
      closed = closing.isPresent();
    }
  }

  /** Empty if locked levels stand in the way. */
  private static Optional<Operation> closing(Draft draft, Cut cut) {
    try {
      return Optional.of(new Connect(draft, cut.getHead(), cut.getAcross(), Optional.empty()));
    } catch (Refusal locked) {
      return Optional.empty();
    }
  }

  /** A cut with one side above a manhole, and the pipes from that side down to the manhole. */
  private record Exit(Cut cut, Manhole side, List<Pipe> path) {
    boolean isReversible() {
      return path.stream().noneMatch(Draft::hasFixedLevels);
    }

    double length() {
      return path.stream().mapToDouble(Network::length).sum();
    }
  }

  /** The other ways out for what drains through a manhole, nearest first. */
  private List<Exit> exitsAbove(Manhole bottom) {
    Set<Manhole> above = new HashSet<>(Set.of(bottom));
    draft.network().upstream(bottom).forEach(pipe -> above.add(pipe.getFrom()));
    List<Exit> exits = new ArrayList<>();
    for (Cut cut : draft.layout().getCuts()) {
      boolean byHead = above.contains(cut.getHead());
      Manhole side = byHead ? cut.getHead() : cut.getAcross();
      Manhole beyond = byHead ? cut.getAcross() : cut.getHead();
      if (above.contains(side) && !above.contains(beyond) && draft.drains(beyond)) {
        List<Pipe> path =
            draft.network().downstream(side).stream()
                .takeWhile(p -> p.getFrom() != bottom)
                .toList();
        exits.add(new Exit(cut, side, path));
      }
    }
    exits.sort(Comparator.comparingDouble(Exit::length));
    return exits;
  }

  private Operation slideHead(Cut cut, Coordinate place) throws Refusal {
    return new MoveManholes(draft, Map.of(cut.getHead(), place));
  }
}
