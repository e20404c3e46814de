package org.thalweg.editor.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/**
 * Records an operation on a layout so that it can be undone, and marks the alternative as edited
 * and its design as stale.
 *
 * <p>Designs are exchanged whole, never changed in place. Undo and redo put away whichever design
 * they find, so one that was solved in the background comes back with the layout that it fits.
 */
final class LayoutEdit extends Edit {
  private final Alternative alternative;
  private final Operation operation;
  private List<Identified> results = List.of();
  private @Nullable ChangeDescription change;
  private @Nullable Design otherDesign;
  private boolean otherEdited = true;

  LayoutEdit(String label, Alternative alternative, Operation operation) {
    super(label);
    this.alternative = alternative;
    this.operation = operation;
  }

  @Override
  public List<Stroke> sketch() {
    return operation.sketch();
  }

  @Override
  public List<Identified> results() {
    return results;
  }

  @Override
  public Optional<Alternative> affected() {
    return Optional.of(alternative);
  }

  @Override
  public void execute() {
    Map<Pipe, List<Manhole>> ends = new HashMap<>();
    alternative.getLayout().getPipes().forEach(pipe -> ends.put(pipe, endsOf(pipe)));
    ChangeRecorder recorder = new ChangeRecorder(alternative.getLayout());
    try {
      results = operation.apply();
      change = recorder.endRecording();
    } finally {
      recorder.dispose();
    }
    Design design = alternative.getDesign();
    otherDesign =
        design != null && operation.outdatesDesign()
            ? Designs.staleCopy(design, alternative.getLayout(), relaid(ends))
            : design;
    exchangeDesignAndMark();
  }

  @Override
  public void undo() {
    Objects.requireNonNull(change).applyAndReverse();
    exchangeDesignAndMark();
  }

  @Override
  public void redo() {
    undo();
  }

  private static Set<Pipe> relaid(Map<Pipe, List<Manhole>> oldEnds) {
    return oldEnds.keySet().stream()
        .filter(pipe -> !endsOf(pipe).equals(oldEnds.get(pipe)))
        .collect(Collectors.toSet());
  }

  private static List<Manhole> endsOf(Pipe pipe) {
    return List.of(pipe.getFrom(), pipe.getTo());
  }

  private void exchangeDesignAndMark() {
    Design design = alternative.getDesign();
    alternative.setDesign(otherDesign);
    otherDesign = design;
    boolean edited = alternative.isEdited();
    alternative.setEdited(otherEdited);
    otherEdited = edited;
  }
}
