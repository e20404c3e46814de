package org.thalweg.workbench.wizard;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.thalweg.workbench.ui.WindowHandler;

/** Opens the New Project wizard. */
public final class NewProjectHandler extends WindowHandler {
  @Override
  protected void run(IWorkbenchWindow window) {
    WizardDialog dialog =
        new WizardDialog(window.getShell(), new NewProjectWizard(window.getActivePage())) {
          @Override
          public void create() {
            super.create();
            getButton(IDialogConstants.FINISH_ID).setText("&Plan");
          }
        };
    dialog.setModal(true);
    dialog.setHelpAvailable(false);
    dialog.open();
  }
}
