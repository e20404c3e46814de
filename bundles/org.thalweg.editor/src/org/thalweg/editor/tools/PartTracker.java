package org.thalweg.editor.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.policies.PipePolicy;
import org.thalweg.editor.policies.PlanRequest;
import org.thalweg.editor.policies.PlanRequest.Intent;
import org.thalweg.model.Cut;
import org.thalweg.model.Pipe;

/** Selects a manhole, pipe or cut with a click, and moves it or its end with a drag. */
public final class PartTracker extends SelectEditPartTracker {
  private final ToolContext context;

  /** In the world, since the wheel may zoom during the drag. */
  private Coordinate start = new Coordinate();

  public PartTracker(EditPart part, ToolContext context) {
    super(part);
    this.context = context;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    start = context.world(getLocation());
    return super.handleButtonDown(button);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      Coordinate cursor = context.world(getLocation());
      Object dragged = getSourceEditPart().getModel();
      context.feedback().clear();
      if (dragged instanceof Cut cut) {
        context.feedback().showPipes(context.document().edits().loopOf(cut));
      }
      Optional<Edit> edit = edit();
      if (dragged instanceof Pipe pipe && edit.filter(Edit::canExecute).isEmpty()) {
        context
            .feedback()
            .showLine(List.of(Places.of(PipePolicy.fixedEnd(pipe, start)), cursor), true);
      }
      edit.ifPresent(each -> context.preview(each, cursor));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      context.feedback().clear();
      edit().ifPresent(context.document()::execute);
      return true;
    }
    return super.handleButtonUp(button);
  }

  @Override
  protected boolean handleInvalidInput() {
    context.feedback().clear();
    return super.handleInvalidInput();
  }

  @Override
  public void deactivate() {
    context.feedback().clear();
    super.deactivate();
  }

  private Optional<Edit> edit() {
    Point cursor = getLocation();
    return new PlanRequest(Intent.DRAG, start, context.world(cursor), context.targetAt(cursor))
        .ask(getSourceEditPart());
  }
}
