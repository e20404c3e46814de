package org.thalweg.workbench.solving;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Lets the user choose the rules, the solvers and their settings for a run. */
public final class SolveDialog extends Dialog {
  private record Parts(SolveForm form, Notice warning, Notice error) {}

  private PlanRequest request;
  private Optional<Parts> parts = Optional.empty();

  /** A dialog that starts from the given choices. */
  public SolveDialog(Shell parent, PlanRequest request) {
    super(parent);
    this.request = request;
  }

  /** Asks how to solve the alternative being shown, and starts the run unless the user cancels. */
  public static Optional<PlanJob> solve(Shell parent, PlanDocument document, Mode proposed) {
    Optional<String> obstacle = PlanJob.obstacle(document);
    if (obstacle.isPresent()) {
      document.showRefusal(obstacle.get());
      return Optional.empty();
    }
    SolveDialog dialog =
        new SolveDialog(parent, PlanRequest.of(proposed, document.alternative().orElseThrow()));
    return dialog.open() == OK ? PlanJob.start(parent, document, dialog.request) : Optional.empty();
  }

  /** What the user chose, once the dialog has been closed with its Solve button. */
  public PlanRequest request() {
    return request;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Solve");
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(110);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(area);
    SolveForm form = new SolveForm(area, request, this::validate);
    // The spare lines are for a notice, and for a rule set with a longer description.
    form.makeRoom(width - convertWidthInCharsToPixels(8), convertHeightInCharsToPixels(2));
    parts =
        Optional.of(new Parts(form, new Notice(area, Icon.WARNING), new Notice(area, Icon.ERROR)));
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Solve", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    request = parts.orElseThrow().form().request();
    super.okPressed();
  }

  private void validate() {
    parts.ifPresent(
        shown -> {
          Optional<String> fault = shown.form().fault();
          shown.error().say(fault.orElse(""));
          shown.warning().say(String.join("\n", shown.form().warnings()));
          getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
        });
  }
}
