package org.thalweg.editor.policies;

import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;

/** Picks the edit for a {@link PlanRequest}. This is where GEF's nulls and casts stay. */
public abstract class PlanPolicy extends AbstractEditPolicy {
  /** The role under which each edit part installs its policy. */
  public static final String ROLE = "Plan";

  final PlanDocument document;

  PlanPolicy(PlanDocument document) {
    this.document = document;
  }

  /** Null if the request means nothing to this part. */
  abstract @Nullable Edit edit(PlanRequest request, Edits edits);

  @Override
  @NonNullByDefault({})
  public final Command getCommand(Request request) {
    return request instanceof PlanRequest asked ? edit(asked, document.edits()) : null;
  }
}
