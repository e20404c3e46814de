package org.thalweg.workbench.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/**
 * Gives an editor the whole window while it is in sight. The views have nothing to show for a
 * comparison, and its maps need their room.
 */
@NonNullByDefault({})
final class WholeWindow implements IPartListener2, IWorkbenchListener {
  private final IEditorPart editor;
  private final IWorkbenchPage page;
  private final Display display = Display.getCurrent();
  private boolean zoomed;

  private WholeWindow(IEditorPart editor) {
    this.editor = editor;
    page = editor.getSite().getPage();
  }

  static void whileInSight(IEditorPart editor, Control control) {
    WholeWindow keeper = new WholeWindow(editor);
    keeper.page.addPartListener(keeper);
    PlatformUI.getWorkbench().addWorkbenchListener(keeper);
    control.addDisposeListener(
        event -> {
          keeper.page.removePartListener(keeper);
          PlatformUI.getWorkbench().removeWorkbenchListener(keeper);
          keeper.followLater();
        });
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    followLater();
  }

  /** The layout is saved with its views, since the next start may have no comparison. */
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    zoom(false);
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // There is no window left.
  }

  /** The page must not be rearranged while it is changing its active part. */
  private void followLater() {
    display.asyncExec(
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            zoom(page.getActiveEditor() == editor);
          }
        });
  }

  /** Only a change is acted on, so a user who brings the views back keeps them. */
  private void zoom(boolean wanted) {
    IEditorPart active = page.getActiveEditor();
    boolean handedOver = !wanted && active != editor && editor.getClass().isInstance(active);
    if (wanted != zoomed && active != null && !handedOver) {
      page.setPartState(
          page.getReference(active),
          wanted ? IWorkbenchPage.STATE_MAXIMIZED : IWorkbenchPage.STATE_RESTORED);
    }
    zoomed = wanted;
  }
}
