package org.thalweg.editor.policies;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** The edits that start on a pipe. Dragging one takes its nearer end to another manhole. */
public final class PipePolicy extends PlanPolicy {
  private final Pipe pipe;

  public PipePolicy(PlanDocument document, Pipe pipe) {
    super(document);
    this.pipe = pipe;
  }

  /** The end of a pipe that a drag from a place leaves where it is. */
  public static Manhole fixedEnd(Pipe pipe, Coordinate start) {
    return Arc.of(pipe).shareNearest(start.x, start.y) < 0.5 ? pipe.getTo() : pipe.getFrom();
  }

  @Override
  @Nullable
  Edit edit(PlanRequest request, Edits edits) {
    return switch (request.intent()) {
      case DRAG -> reconnect(request, edits);
      case ADD_MANHOLE -> edits.insertManhole(pipe, request.place());
      case ADD_OUTFALL ->
          Edits.refused("An outfall cannot stand on a pipe. Insert a manhole first.");
      case REVERSE -> edits.reverse(pipe);
      case CUT -> edits.cut(pipe, request.place());
      case DELETE -> edits.delete(List.of(pipe));
      default -> null;
    };
  }

  private Edit reconnect(PlanRequest request, Edits edits) {
    Manhole loose = fixedEnd(pipe, request.start()) == pipe.getTo() ? pipe.getFrom() : pipe.getTo();
    return request
        .target(Manhole.class)
        .map(target -> edits.reconnect(pipe, loose, target))
        .orElseGet(() -> Edits.refused("Drop the end of " + pipe.getId() + " on a manhole."));
  }
}
