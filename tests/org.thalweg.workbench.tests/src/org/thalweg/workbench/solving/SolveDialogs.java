package org.thalweg.workbench.solving;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.tests.Dialogs;
import org.thalweg.workbench.tests.Ui;

/** Answers the solve dialog. */
public final class SolveDialogs {
  private SolveDialogs() {}

  /** The settings that a new plan gets, after a look at the dialog. */
  public static Map<String, String> ask(
      Dialogs dialogs, Map<String, String> given, Consumer<Shell> look) {
    return ask(
            dialogs, new PlanRequest(Mode.REPLAN, RuleSource.installed("reference"), given), look)
        .settings();
  }

  static PlanRequest ask(Dialogs dialogs, PlanRequest given, Consumer<Shell> choose) {
    dialogs.expect("Solve", choose.andThen(shell -> Ui.press(shell, "Solve")));
    SolveDialog dialog =
        new SolveDialog(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(), given);
    dialog.open();
    return dialog.request();
  }
}
