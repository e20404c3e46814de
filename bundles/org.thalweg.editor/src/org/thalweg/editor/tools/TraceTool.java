package org.thalweg.editor.tools;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;

/** Traces from the manhole or pipe that is clicked. */
final class TraceTool extends PointingTool {
  private final Trace trace;

  TraceTool(ToolContext context, Trace trace) {
    super(context);
    this.trace = trace;
  }

  @Override
  void preview(Point cursor) {
    context
        .objectAt(cursor)
        .ifPresent(
            start ->
                context.feedback().showPipes(trace.pipesFrom(context.document().network(), start)));
  }

  @Override
  void click(Point cursor) {
    context.objectAt(cursor).ifPresent(start -> trace.select(context.document(), List.of(start)));
  }
}
