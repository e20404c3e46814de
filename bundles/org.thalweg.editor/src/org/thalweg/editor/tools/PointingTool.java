package org.thalweg.editor.tools;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** A tool that shows at every move of the mouse what a click would do, and does it on a click. */
abstract class PointingTool extends AbstractTool {
  final ToolContext context;

  PointingTool(ToolContext context) {
    this.context = context;
    setDefaultCursor(context.viewer().getControl().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
  }

  /** Adds to the feedback, which has been cleared. */
  abstract void preview(Point cursor);

  abstract void click(Point cursor);

  /** Drops any half-made work; false if there was none, so that Escape leaves the tool. */
  boolean abandon() {
    return false;
  }

  final void refreshPreview() {
    context.feedback().clear();
    preview(getLocation());
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }

  @Override
  protected boolean handleMove() {
    refreshPreview();
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleButtonDown(int button) {
    context.feedback().clear();
    if (button == 1) {
      click(getLocation());
    } else {
      abandon();
    }
    return true;
  }

  @Override
  protected boolean handleCommandStackChanged() {
    context.feedback().clear();
    return true;
  }

  @Override
  protected boolean handleViewerExited() {
    context.feedback().clear();
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC && abandon()) {
      refreshPreview();
      return true;
    }
    KeyHandler shortcuts = context.viewer().getKeyHandler();
    return super.handleKeyDown(event) || (shortcuts != null && shortcuts.keyPressed(event));
  }

  @Override
  public void deactivate() {
    abandon();
    context.feedback().clear();
    super.deactivate();
  }
}
