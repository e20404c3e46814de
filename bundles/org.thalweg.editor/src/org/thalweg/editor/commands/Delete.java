package org.thalweg.editor.commands;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * Deletes pipes and manholes. Pipes that arrived at a deleted manhole run on to the next one, and a
 * cut beside it passes to a neighbour. A cut goes only when there is no loop left for it to break.
 * What drained to a deleted outfall leaves by a cut if it can.
 */
final class Delete implements Operation {
  private final Draft draft;
  private final List<Manhole> manholes;
  private final List<Pipe> pipes;
  private final List<Cut> cuts;

  Delete(Draft draft, Collection<? extends EObject> objects) throws Refusal {
    this.draft = draft;
    manholes = Selections.only(Manhole.class, objects);
    pipes = Selections.only(Pipe.class, objects);
    cuts = Selections.only(Cut.class, objects);
    if (manholes.isEmpty() && pipes.isEmpty()) {
      requireIdleCuts();
    }
    for (Pipe pipe : pipes) {
      Draft.requireUnbuilt(pipe);
    }
    for (Manhole manhole : manholes) {
      Draft.requireFree(manhole);
      for (Pipe pipe : draft.pipesAt(manhole)) {
        Draft.requireUnbuilt(pipe);
      }
    }
    List<Manhole> outfalls =
        draft.layout().getManholes().stream().filter(Draft::isOutfall).toList();
    if (!outfalls.isEmpty() && manholes.containsAll(outfalls)) {
      throw new Refusal(
          "A plan needs an outfall. Move %s, or add another first.", outfalls.get(0).getId());
    }
  }

  private void requireIdleCuts() throws Refusal {
    if (cuts.isEmpty()) {
      throw new Refusal("Select the manholes or pipes to delete.");
    }
    for (Cut cut : cuts) {
      if (draft.drains(cut.getHead()) && draft.drains(cut.getAcross())) {
        throw new Refusal("%s keeps its road from closing a loop. Move it instead.", cut.getId());
      }
    }
  }

  @Override
  public List<Identified> apply() {
    Layout layout = draft.layout();
    layout.getPipes().removeAll(new HashSet<>(pipes));
    manholes.forEach(this::remove);
    Network network = Network.of(layout);
    layout.getCuts().removeIf(cut -> isIdle(cut, network));
    if (manholes.stream().anyMatch(Draft::isOutfall)) {
      Redraining.closeCutsToDrain(draft);
    }
    return List.of();
  }

  private boolean isIdle(Cut cut, Network network) {
    Manhole head = cut.getHead();
    Manhole across = cut.getAcross();
    List<Pipe> belowHead = network.downstream(head);
    List<Pipe> belowAcross = network.downstream(across);
    boolean breaksLoop =
        Draft.isOutfall(Draft.endOf(head, belowHead))
            && Draft.isOutfall(Draft.endOf(across, belowAcross));
    return head == across
        || Draft.endOf(head, belowHead.stream().limit(1).toList()) == across
        || Draft.endOf(across, belowAcross.stream().limit(1).toList()) == head
        || (cuts.contains(cut) && !breaksLoop);
  }

  private void remove(Manhole manhole) {
    Layout layout = draft.layout();
    List<Pipe> arriving = layout.getPipes().stream().filter(p -> p.getTo() == manhole).toList();
    List<Pipe> leaving = layout.getPipes().stream().filter(p -> p.getFrom() == manhole).toList();
    List<Manhole> neighbours =
        Stream.concat(arriving.stream().map(Pipe::getFrom), leaving.stream().map(Pipe::getTo))
            .filter(neighbour -> neighbour != manhole)
            .toList();
    for (Pipe pipe : arriving) {
      if (leaving.isEmpty() || leaving.get(0).getTo() == pipe.getFrom()) {
        layout.getPipes().remove(pipe);
      } else {
        Pipe next = leaving.get(0);
        if (pipe.getBulge() != 0 || next.getBulge() != 0 && arriving.size() == 1) {
          pipe.setBulge(
              Arc.through(Places.of(pipe.getFrom()), Places.of(manhole), Places.of(next.getTo()))
                  .bulge());
        }
        pipe.setTo(next.getTo());
        pipe.setOutlet(pipe.isOutlet() || next.isOutlet());
        pipe.setLockedInvertDown(next.getLockedInvertDown());
      }
    }
    layout.getPipes().removeAll(leaving);
    for (Cut cut : List.copyOf(layout.getCuts())) {
      if (cut.getHead() == manhole) {
        nearest(neighbours, cut.getAcross())
            .ifPresentOrElse(cut::setHead, () -> layout.getCuts().remove(cut));
      }
      if (cut.getAcross() == manhole) {
        nearest(neighbours, cut.getHead())
            .ifPresentOrElse(cut::setAcross, () -> layout.getCuts().remove(cut));
      }
    }
    layout.getManholes().remove(manhole);
  }

  private static Optional<Manhole> nearest(List<Manhole> candidates, Manhole to) {
    return candidates.stream().min(Comparator.comparingDouble(each -> Network.distance(each, to)));
  }
}
