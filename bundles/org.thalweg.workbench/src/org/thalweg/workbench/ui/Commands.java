package org.thalweg.workbench.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** The commands of plugin.xml that buttons and links run as well as menus. */
public final class Commands {
  public static final String NEW_PROJECT = "org.thalweg.workbench.newProject";
  public static final String EXAMPLE = "org.thalweg.workbench.example";
  public static final String OPEN = "org.thalweg.workbench.open";

  private Commands() {}

  /** Runs a command that is enabled. */
  public static void run(IServiceLocator services, String command) {
    try {
      services.getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException fault) {
      throw new IllegalStateException(fault);
    }
  }
}
