package org.thalweg.editor.tools;

import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.locationtech.jts.geom.Coordinate;

/** Pans with a drag and selects with a click. It changes nothing, so read-only canvases use it. */
final class PanTool extends PointingTool {
  private final Consumer<Coordinate> onClick;
  private Point last = new Point();

  PanTool(ToolContext context, Consumer<Coordinate> onClick) {
    super(context);
    this.onClick = onClick;
    int cursor = context.scene().isEditable() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
    setDefaultCursor(context.viewer().getControl().getDisplay().getSystemCursor(cursor));
  }

  @Override
  void preview(Point cursor) {
    // A click only selects, which needs no warning.
  }

  @Override
  void click(Point cursor) {
    last = cursor;
    setState(STATE_DRAG);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG)) {
      Point now = getLocation();
      context.scene().camera().pan(now.x - last.x, now.y - last.y);
      last = now;
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG, STATE_INITIAL) && !movedPastThreshold()) {
      context.document().select(context.objectAt(getLocation()).stream().toList());
      onClick.accept(context.world(getLocation()));
    }
    return true;
  }

  @Override
  protected boolean handleHover() {
    HoverNotes.show(context, getLocation());
    return true;
  }
}
