package org.thalweg.workbench.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, with the files that the command line names. */
public final class Application implements IApplication {
  private static final Integer CANNOT_START = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) {
    // Without this the launcher adds a report of its own to any status but zero.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError fault) {
      System.err.println(
          "thalweg: the workbench needs a display, and on Linux GTK 3 (libgtk-3-0)."
              + " The commands of 'thalweg --help' need neither.");
      return CANNOT_START;
    }
    try {

      Object arguments =
          Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
      List<Path> plans = plans((String[]) arguments);
      WorkspaceFolder.Claim claim = WorkspaceFolder.claim(Platform.getInstanceLocation(), plans);
      if (claim == WorkspaceFolder.Claim.HELD) {
        PlatformUI.createAndRunWorkbench(display, new Lifecycle(plans));
      }
      return claim == WorkspaceFolder.Claim.GIVEN_UP ? CANNOT_START : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** The arguments that are neither options of the platform nor their values. */
  private static List<Path> plans(String[] arguments) {
    List<Path> plans = new ArrayList<>();
    boolean afterOption = false;
    for (String argument : arguments) {
      boolean option = argument.startsWith("-");
      if (!option && (!afterOption || argument.endsWith(".sewer"))) {
        plans.add(Path.of(argument).toAbsolutePath());
      }
      afterOption = option;
    }
    return plans;
  }
}
