package org.thalweg.workbench.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles a command that needs only the window. */
public abstract class WindowHandler extends AbstractHandler {
  protected abstract void run(IWorkbenchWindow window);

  @Override
  public final @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    run(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    return null;
  }
}
