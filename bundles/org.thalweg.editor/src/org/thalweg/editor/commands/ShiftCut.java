package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Closes a cut and opens it again lower down on one of its two sides. The pipes between the old
 * place and the new are turned round, so every manhole keeps one way to an outfall.
 */
final class ShiftCut implements Operation {
  private final Draft draft;
  private final Cut cut;
  private final Manhole side;
  private final Manhole otherSide;
  private final List<Pipe> reversed;
  private final Opening opening;

  /** The side is the end of the cut that drains through the pipe to be opened. */
  ShiftCut(Draft draft, Cut cut, Manhole side, Opening opening) throws Refusal {
    this.draft = draft;
    this.cut = cut;
    this.side = side;
    this.opening = opening;
    otherSide = side == cut.getHead() ? cut.getAcross() : cut.getHead();
    reversed =
        draft.network().downstream(side).stream()
            .takeWhile(pipe -> pipe != opening.pipe())
            .toList();
    Draft.requireReversible(reversed);
  }

  @Override
  public List<Stroke> sketch() {
    List<Stroke> strokes = new ArrayList<>(opening.sketch());
    strokes.addAll(Draft.sketchReversed(reversed));
    strokes.add(Stroke.pipe(Places.of(side), Places.of(otherSide), false));
    return strokes;
  }

  @Override
  public List<Identified> apply() {
    Manhole oldHead = cut.getHead();
    Draft.reverse(reversed);
    Pipe closing = draft.addPipe(side, otherSide);
    opening.apply(cut);
    removeIfSpare(oldHead, closing);
    return List.of();
  }

  /** The old head was there for the cut's sake, so it goes if one legal pipe can pass it by. */
  private void removeIfSpare(Manhole head, Pipe closing) {
    Layout layout = draft.layout();
    Network network = Network.of(layout);
    if (head.isLocked()
        || head.isExisting()
        || network.arriving(head).size() != 1
        || network.leaving(head).size() != 1
        || layout.getCuts().stream().anyMatch(c -> c.getHead() == head || c.getAcross() == head)) {
      return;
    }
    Pipe arriving = network.arriving(head).get(0);
    Pipe leaving = network.leaving(head).get(0);
    Pipe kept = arriving == closing ? leaving : arriving;
    Stroke joined = Stroke.pipe(Places.of(arriving.getFrom()), Places.of(leaving.getTo()), false);
    if (!Draft.hasFixedLevels(kept)
        && kept.getBulge() == 0
        && draft.limits().fault(joined).isEmpty()) {
      Draft.lay(kept, arriving.getFrom(), leaving.getTo());
      layout.getPipes().remove(closing);
      layout.getManholes().remove(head);
    }
  }
}
