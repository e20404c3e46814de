package org.thalweg.workbench.tests;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.thalweg.workbench.app.Application;
import org.thalweg.workbench.plans.PlanEditor;

/** The real application in a process of its own, with a user who follows one short script. */
public final class ScriptedUser implements IApplication {
  static final String ID = "org.thalweg.workbench.scriptedUser";
  static final String SCRIPT = "thalweg.script";
  static final double MOVED_X = 62.5;

  private static final int POLL_MS = 50;

  private final Application application = new Application();

  @Override
  public Object start(IApplicationContext context) {
    PlatformUI.createDisplay();
    Dialogs dialogs = new Dialogs();
    switch (System.getProperty(SCRIPT)) {
      case "edit" ->
          whenAPlanIsOpen(
              editor -> {
                PlanCase.move(editor, MOVED_X);
                acknowledgeAnother(editor);
              });
      case "hand over" -> {
        /* No dialog is to come. */
      }
      case "give up" -> dialogs.expect("Thalweg", "Exit");
      case "recover" -> {
        dialogs.expect("Recover Unsaved Work", "Recover");
        whenAPlanIsOpen(
            editor -> {
              editor.doSave(new NullProgressMonitor());
              PlatformUI.getWorkbench().close();
            });
      }
      default -> throw new IllegalArgumentException(System.getProperty(SCRIPT));
    }
    return application.start(context);
  }

  @Override
  public void stop() {
    application.stop();
  }

  /** The file that shows that the workbench has opened a plan. */
  static Path receipt(Path plan) {
    return Path.of(plan + ".opened");
  }

  private static void acknowledgeAnother(PlanEditor first) {
    if (WorkbenchCase.page().getActiveEditor() instanceof PlanEditor other && other != first) {
      other.saveTo(receipt(other.file()));
    } else {
      Display.getCurrent().timerExec(POLL_MS, () -> acknowledgeAnother(first));
    }
  }

  private static void whenAPlanIsOpen(Consumer<PlanEditor> step) {
    if (PlatformUI.isWorkbenchRunning()
        && !PlatformUI.getWorkbench().isStarting()
        && WorkbenchCase.page().getActiveEditor() instanceof PlanEditor editor) {
      step.accept(editor);
    } else {
      Display.getCurrent().timerExec(POLL_MS, () -> whenAPlanIsOpen(step));
    }
  }
}
