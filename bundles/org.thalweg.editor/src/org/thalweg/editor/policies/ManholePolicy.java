package org.thalweg.editor.policies;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;

/** The edits that start on a manhole. */
public final class ManholePolicy extends PlanPolicy {
  private final Manhole manhole;

  public ManholePolicy(PlanDocument document, Manhole manhole) {
    super(document);
    this.manhole = manhole;
  }

  @Override
  @Nullable
  Edit edit(PlanRequest request, Edits edits) {
    return switch (request.intent()) {
      case DRAG ->
          edits.moveManholes(
              dragged(),
              request.place().x - request.start().x,
              request.place().y - request.start().y);
      case CONNECT ->
          request
              .target(Manhole.class)
              .map(other -> edits.connect(manhole, other))
              .or(
                  () ->
                      request
                          .target(Pipe.class)
                          .map(pipe -> edits.tee(manhole, pipe, request.place())))
              .orElseGet(() -> edits.extend(manhole, request.place()));
      case ADD_OUTFALL ->
          manhole.getKind() == ManholeKind.OUTFALL ? null : edits.makeOutfall(manhole);
      case DELETE -> edits.delete(List.of(manhole));
      default -> null;
    };
  }

  /** A selected manhole takes the other selected ones along. */
  private List<Manhole> dragged() {
    List<Manhole> selected = Selections.only(Manhole.class, document.selection());
    return selected.contains(manhole) ? selected : List.of(manhole);
  }
}
