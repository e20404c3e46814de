package org.thalweg.editor.tools;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.policies.PlanRequest;
import org.thalweg.editor.policies.PlanRequest.Intent;

/** Makes one edit with each click, on whatever is under the cursor. */
final class RequestTool extends PointingTool {
  private final Intent intent;

  RequestTool(ToolContext context, Intent intent) {
    super(context);
    this.intent = intent;
  }

  @Override
  void preview(Point cursor) {
    Coordinate place = context.world(cursor);
    edit(cursor)
        .ifPresent(
            edit -> {
              context.preview(edit, place);
              if (edit.canExecute() && edit.sketch().isEmpty()) {
                context.feedback().showNote(place, edit.getLabel(), false);
              }
            });
  }

  @Override
  void click(Point cursor) {
    Optional<Edit> edit = edit(cursor);
    if (edit.isPresent() && !context.document().execute(edit.get())) {
      refreshPreview();
    }
  }

  private Optional<Edit> edit(Point cursor) {
    return new PlanRequest(intent, context.world(cursor)).ask(context.partAt(cursor));
  }
}
