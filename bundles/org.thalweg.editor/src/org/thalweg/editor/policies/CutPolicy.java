package org.thalweg.editor.policies;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Cut;

/** The edits that start on a cut. */
public final class CutPolicy extends PlanPolicy {
  private final Cut cut;

  public CutPolicy(PlanDocument document, Cut cut) {
    super(document);
    this.cut = cut;
  }

  @Override
  @Nullable
  Edit edit(PlanRequest request, Edits edits) {
    return switch (request.intent()) {
      case DRAG -> edits.moveCut(cut, request.place());
      case DELETE -> edits.delete(List.of(cut));
      default -> null;
    };
  }
}
