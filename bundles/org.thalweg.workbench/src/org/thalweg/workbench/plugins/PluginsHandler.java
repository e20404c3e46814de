package org.thalweg.workbench.plugins;

import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.plugins.PluginFolder;
import org.thalweg.workbench.ui.WindowHandler;

/** Opens the list of plug-ins. */
public final class PluginsHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    new PluginsDialog(window.getShell(), PluginFolder.ofUser()).open();
  }
}
