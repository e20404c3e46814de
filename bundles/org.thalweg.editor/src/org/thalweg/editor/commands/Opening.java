package org.thalweg.editor.commands;

import java.util.List;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * Opens a cut at one end of a pipe. The pipe then starts at a new head manhole beside that end and
 * drains to its other end. If no room is left for a pipe, the whole of it becomes the gap.
 */
final class Opening {
  private final Draft draft;
  private final Pipe pipe;
  private final Manhole across;
  private final Manhole farEnd;
  private final Manhole head;

  /** What is left of the pipe, from the head. */
  private final Arc rest;

  /** The gap is in metres, and is brought within the rules. */
  Opening(Draft draft, Pipe pipe, Manhole across, double gap) throws Refusal {
    Draft.requireReversible(List.of(pipe));
    this.draft = draft;
    this.pipe = pipe;
    this.across = across;
    farEnd = pipe.getFrom() == across ? pipe.getTo() : pipe.getFrom();

    double least = draft.limits().minSeparation() + Draft.MARGIN;
    double legal = Math.max(least, Math.min(gap, draft.limits().maxCutGap() - Draft.MARGIN));
    double length = Network.length(pipe);
    boolean forward = pipe.getFrom() == across;
    rest = Arc.of(pipe).part(forward ? legal / length : 1 - legal / length, forward ? 1 : 0);
    head =
        length - legal < least ? farEnd : draft.planManhole(rest.pointAt(0), ManholeKind.MANHOLE);
  }

  Pipe pipe() {
    return pipe;
  }

  List<Stroke> sketch() {
    Stroke gap = new Stroke(Places.of(across), Places.of(head), Stroke.Kind.GAP);
    return head == farEnd ? List.of(gap) : List.of(gap, Stroke.pipe(rest, pipe.isOutlet()));
  }

  /** Opens the gap as a new cut. */
  void apply() {
    apply(draft.addCut(head, across));
  }

  /** Opens the gap, and brings the given cut to it. */
  void apply(Cut cut) {
    cut.setHead(draft.add(head));
    cut.setAcross(across);
    if (head != farEnd) {
      Draft.lay(pipe, head, farEnd);
      pipe.setBulge(rest.bulge());
      return;
    }
    draft.layout().getPipes().remove(pipe);
    if (Draft.isOutfall(head) || !Network.of(draft.layout()).arriving(head).isEmpty()) {
      cut.setHead(across);
      cut.setAcross(head);
    }
  }
}
