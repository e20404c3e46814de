package org.thalweg.editor.policies;

import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;

/** The edits that start on open ground. */
public final class SheetPolicy extends PlanPolicy {
  public SheetPolicy(PlanDocument document) {
    super(document);
  }

  @Override
  @Nullable
  Edit edit(PlanRequest request, Edits edits) {
    return switch (request.intent()) {
      case ADD_MANHOLE -> edits.addManhole(request.place());
      case ADD_OUTFALL -> edits.addOutfall(request.place());
      default -> null;
    };
  }
}
