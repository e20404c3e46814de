package org.thalweg.workbench.systems;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.workbench.alternatives.Names;
import org.thalweg.workbench.rules.RulePicker;
import org.thalweg.workbench.solving.PlanJob;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Asks for the rules of a second system, and whether the first may move over for it. */
@NonNullByDefault({})
final class SecondSystemDialog extends Dialog {
  private static final String STORM = "ten-states-storm";

  private final Alternative first;
  private RulePicker rules;
  private Button together;
  private Notice error;
  private RuleSource chosen;
  private boolean movesFirst;

  private SecondSystemDialog(Shell parent, Alternative first) {
    super(parent);
    this.first = first;
  }

  static void plan(Shell parent, PlanDocument document) {
    Optional<String> obstacle = PlanJob.obstacle(document);
    if (obstacle.isPresent()) {
      document.showRefusal(obstacle.get());
      return;
    }
    SecondSystemDialog dialog =
        new SecondSystemDialog(parent, document.alternative().orElseThrow());
    if (dialog.open() == OK) {
      PlanJob.start(
          parent, document, () -> new SecondSystemRun(document, dialog.chosen, dialog.movesFirst));
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Plan a Second System");
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(convertWidthInCharsToPixels(76), SWT.DEFAULT);
    Label lead = new Label(area, SWT.WRAP);
    lead.setText(
        Prompts.literal(
            "Lays another sewer in the same streets, clear of \"%s\", as a new alternative. Its outfalls go just beside the present ones. To have them elsewhere, move them afterwards and run it again."
                .formatted(Names.title(first))));
    wide.applyTo(lead);
    new Label(area, SWT.NONE).setText("&Rules of the second system");
    rules =
        new RulePicker(
            area,
            RuleSets.isInstalled(STORM) ? RuleSource.installed(STORM) : RuleSource.of(first),
            this::validate);
    wide.applyTo(rules.control());
    together = new Button(area, SWT.CHECK);
    together.setText("&Plan a copy of the first system again, so that it leaves room");
    together.setSelection(
        !first.isEdited() && !first.getSettings().containsKey(PlanSettings.LEAVE_ROOM));
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Solve", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    chosen = rules.source();
    movesFirst = together.getSelection();
    super.okPressed();
  }

  private void validate() {
    error.say(rules.fault().orElse(""));
    getButton(IDialogConstants.OK_ID).setEnabled(rules.fault().isEmpty());
  }
}
