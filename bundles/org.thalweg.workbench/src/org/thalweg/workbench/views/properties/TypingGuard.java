package org.thalweg.workbench.views.properties;

import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/**
 * Finishes typing before a command runs or the window closes. Neither takes the focus from a field,
 * so a save would otherwise miss what the user can see there.
 */
@NonNullByDefault({})
final class TypingGuard implements IExecutionListener {
  private static final Set<String> PART_OF_TYPING =
      Set.of(
          IWorkbenchCommandConstants.EDIT_CUT,
          IWorkbenchCommandConstants.EDIT_COPY,
          IWorkbenchCommandConstants.EDIT_PASTE,
          IWorkbenchCommandConstants.EDIT_DELETE,
          IWorkbenchCommandConstants.EDIT_SELECT_ALL);

  private final Runnable finish;

  private TypingGuard(Runnable finish) {
    this.finish = finish;
  }

  /** Guards until the control is disposed. */
  static void install(Control control, Runnable finish) {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    TypingGuard guard = new TypingGuard(finish);
    Listener closing = event -> finish.run();
    commands.addExecutionListener(guard);
    // A filter, to come before the window asks whether anything is unsaved.
    control.getDisplay().addFilter(SWT.Close, closing);
    control.addListener(
        SWT.Dispose,
        event -> {
          commands.removeExecutionListener(guard);
          event.display.removeFilter(SWT.Close, closing);
        });
  }

  @Override
  public void preExecute(String command, ExecutionEvent event) {
    if (!PART_OF_TYPING.contains(command)) {
      finish.run();
    }
  }

  @Override
  public void notHandled(String command, NotHandledException fault) {}

  @Override
  public void postExecuteFailure(String command, ExecutionException fault) {}

  @Override
  public void postExecuteSuccess(String command, Object result) {}
}
