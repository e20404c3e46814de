package org.thalweg.editor.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;

/**
 * One step of undo. An edit is planned against the model as it is when the edit is made, so execute
 * it at once or drop it. One that cannot be done says why.
 */
public abstract class Edit extends Command {
  Edit(String label) {
    super(label);
  }

  /** Why this cannot be done, in words for the user. */
  public Optional<String> refusal() {
    return Optional.empty();
  }

  /** The pipes and gaps as they would lie afterwards, to be shown during a drag. */
  public List<Stroke> sketch() {
    return List.of();
  }

  /** What the user would want selected once this has been executed; empty if no matter. */
  public List<Identified> results() {
    return List.of();
  }

  /** The alternative to show after this has been executed, undone or redone. */
  public Optional<Alternative> affected() {
    return Optional.empty();
  }

  @Override
  public final boolean canExecute() {
    return refusal().isEmpty();
  }
}
