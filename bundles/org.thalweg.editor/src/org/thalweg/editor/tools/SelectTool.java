package org.thalweg.editor.tools;

import java.util.List;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** GEF's selection tool, with a note on whatever the cursor rests on. */
final class SelectTool extends SelectionTool {
  private final ToolContext context;

  SelectTool(ToolContext context) {
    this.context = context;
  }

  @Override
  protected boolean handleHover() {
    if (isInState(STATE_INITIAL)) {
      HoverNotes.show(context, getLocation());
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    context.feedback().clear();
    return super.handleMove();
  }

  @Override
  protected boolean handleViewerExited() {
    context.feedback().clear();
    return super.handleViewerExited();
  }

  /** Escape abandons a drag if there is one, and else clears the selection. */
  @Override
  @NonNullByDefault({})
  public void keyDown(KeyEvent event, EditPartViewer viewer) {
    if (event.character == SWT.ESC && isInState(STATE_INITIAL)) {
      context.document().select(List.of());
    }
    if (isInState(STATE_INITIAL)) {
      context.feedback().clear();
    }
    super.keyDown(event, viewer);
  }
}
