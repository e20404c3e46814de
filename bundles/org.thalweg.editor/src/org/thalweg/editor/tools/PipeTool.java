package org.thalweg.editor.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.policies.PlanRequest;
import org.thalweg.editor.policies.PlanRequest.Intent;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/**
 * Draws pipes from a manhole. A click on open ground adds a manhole there and carries on; a click
 * on a manhole or a pipe joins it and ends the run. Dragging from one manhole to another works as
 * well.
 */
final class PipeTool extends PointingTool {
  private Optional<Manhole> start = Optional.empty();
  private boolean justStarted;

  PipeTool(ToolContext context) {
    super(context);
  }

  @Override
  void preview(Point cursor) {
    Coordinate place = context.manholeAt(cursor).map(Places::of).orElse(context.world(cursor));
    Optional<Edit> planned = edit(cursor);
    if (context.manholeAt(cursor).isPresent() && planned.map(Edit::canExecute).orElse(true)) {
      context.feedback().showTarget(place);
    }
    planned.ifPresent(
        edit -> {
          if (!edit.canExecute()) {
            context.feedback().showLine(List.of(Places.of(start.orElseThrow()), place), true);
          }
          context.preview(edit, place);
        });
  }

  @Override
  void click(Point cursor) {
    justStarted = start.flatMap(context::partOf).isEmpty();
    if (justStarted) {
      begin(cursor);
    } else {
      draw(cursor);
    }
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && justStarted && movedPastThreshold()) {
      draw(getLocation());
    }
    justStarted = false;
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    return abandon();
  }

  @Override
  boolean abandon() {
    boolean drawing = start.isPresent();
    start = Optional.empty();
    return drawing;
  }

  /** Off a manhole, the run starts with a new one: in the pipe there, or on open ground. */
  private void begin(Point cursor) {
    start = context.manholeAt(cursor);
    if (start.isEmpty()) {
      new PlanRequest(Intent.ADD_MANHOLE, context.world(cursor))
          .ask(context.partAt(cursor))
          .filter(context.document()::execute)
          .ifPresent(
              edit -> start = Selections.only(Manhole.class, edit.results()).stream().findFirst());
    }
  }

  private void draw(Point cursor) {
    boolean joins = context.targetAt(cursor).isPresent();
    Optional<Edit> edit = edit(cursor);
    if (edit.isPresent() && context.document().execute(edit.get())) {
      Pipe pipe = (Pipe) edit.get().results().get(0);
      Manhole newEnd = start.equals(Optional.of(pipe.getFrom())) ? pipe.getTo() : pipe.getFrom();
      start = joins ? Optional.empty() : Optional.of(newEnd);
    }
    refreshPreview();
  }

  private Optional<Edit> edit(Point cursor) {
    Optional<Identified> target = context.targetAt(cursor);
    Coordinate place = context.world(cursor);
    return start
        .filter(manhole -> !target.equals(Optional.of(manhole)))
        .flatMap(context::partOf)
        .flatMap(part -> new PlanRequest(Intent.CONNECT, place, place, target).ask(part));
  }
}
