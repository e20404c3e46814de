package org.thalweg.editor.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;

/** Joins a manhole to the side of a pipe, at a new manhole in that pipe. */
final class Tee implements Operation {
  private final Draft draft;
  private final Manhole manhole;
  private final Pipe pipe;
  private final Coordinate near;
  private final List<Stroke> sketch;

  /** The second step depends on the first, so both are tried on a copy of the layout. */
  Tee(Draft draft, Manhole manhole, Pipe pipe, Coordinate near) throws Refusal {
    this.draft = draft;
    this.manhole = manhole;
    this.pipe = pipe;
    this.near = near;
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Alternative trial = SewerFactory.eINSTANCE.createAlternative();
    trial.setLayout((Layout) copier.copy(draft.layout()));
    copier.copyReferences();
    sketch =
        split(draft.on(trial), (Manhole) copier.get(manhole), (Pipe) copier.get(pipe)).sketch();
  }

  @Override
  public List<Stroke> sketch() {
    return sketch;
  }

  @Override
  public List<Identified> apply() {
    try {
      return split(draft, manhole, pipe).apply();
    } catch (Refusal refusal) {
      throw new IllegalStateException(
          "The layout has changed since this edit was planned", refusal);
    }
  }

  /** Splits the pipe, and plans the connection. */
  private Operation split(Draft target, Manhole branch, Pipe main) throws Refusal {
    Manhole junction = (Manhole) new InsertManhole(target, main, near).apply().get(0);
    return new Connect(target.next(), branch, junction, Optional.empty());
  }
}
