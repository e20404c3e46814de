package org.thalweg.workbench.alternatives;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.editor.commands.Edit;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Renames and annotates an alternative, and shows what made it. */
@NonNullByDefault({})
final class DescribeDialog extends Dialog {
  private final PlanDocument document;
  private final Alternative alternative;
  private Text name;
  private Text notes;
  private Notice error;

  DescribeDialog(Shell parent, PlanDocument document, Alternative alternative) {
    super(parent);
    this.document = document;
    this.alternative = alternative;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Name and Notes");
    Composite area = (Composite) super.createDialogArea(parent);
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(convertWidthInCharsToPixels(64), SWT.DEFAULT);
    new Label(area, SWT.NONE).setText("&Name of " + Prompts.literal(alternative.getId()));
    name = new Text(area, SWT.BORDER);
    name.setText(alternative.getName());
    name.selectAll();
    wide.applyTo(name);
    new Label(area, SWT.NONE).setText("No&tes");
    notes = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    notes.setText(alternative.getNotes());
    notes.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    wide.copy().grab(true, true).hint(1, convertHeightInCharsToPixels(7)).applyTo(notes);
    Label made = new Label(area, SWT.WRAP);
    made.setText(Prompts.literal(Provenance.describe(alternative)));
    wide.applyTo(made);
    error = new Notice(area, Icon.ERROR);
    return area;
  }

  @Override
  protected void okPressed() {
    String newName = name.getText().strip();
    String newNotes = notes.getText().replace(Text.DELIMITER, "\n");
    if (newName.equals(alternative.getName()) && newNotes.equals(alternative.getNotes())) {
      super.okPressed();
      return;
    }
    // A run may have put its result in the alternative's place while this dialog was open.
    Edit edit =
        document.site().getAlternatives().stream()
            .filter(each -> each.getId().equals(alternative.getId()))
            .findFirst()
            .map(present -> document.edits().describe(present, newName, newNotes))
            .orElseGet(() -> Edits.refused("The alternative is gone."));
    error.say(edit.refusal().orElse(""));
    if (edit.canExecute()) {
      document.execute(edit);
      super.okPressed();
    }
  }
}
