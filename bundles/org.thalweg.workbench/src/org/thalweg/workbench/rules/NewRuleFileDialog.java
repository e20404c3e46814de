package org.thalweg.workbench.rules;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.Templates;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** Asks for a name and a template, then writes the new rule file and opens it. */
@NonNullByDefault({})
final class NewRuleFileDialog extends Dialog {
  /** The project for rule files that are made before there is any other. */
  private static final String OWN_PROJECT = "Rules";

  private final IWorkbenchPage page;
  private final IContainer folder;
  private final List<RuleSet> templates =
      RuleSets.all().stream().filter(rules -> Templates.ids().contains(rules.id())).toList();
  private Text name;
  private Combo template;
  private Label description;
  private Notice objection;

  NewRuleFileDialog(IWorkbenchPage page, Optional<IContainer> selected) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    folder = selected.orElseGet(() -> Projects.root().getProject(OWN_PROJECT));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("New Rule File in " + folder.getName());
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(12, 8).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridDataFactory wide =
        GridDataFactory.fillDefaults().grab(true, false).hint(convertWidthInCharsToPixels(60), -1);
    new Label(area, SWT.NONE).setText("&Name:");
    name = new Text(area, SWT.BORDER);
    name.setMessage("Such as the municipality's");
    new Label(area, SWT.NONE).setText("&Template:");
    template = new Combo(area, SWT.READ_ONLY);
    templates.forEach(rules -> template.add(rules.name()));
    template.select(0);
    new Label(area, SWT.NONE).setText("");
    description = new Label(area, SWT.WRAP);
    List.of(name, template).forEach(wide::applyTo);
    wide.hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(4))
        .applyTo(description);
    objection = new Notice(area, Icon.ERROR);
    ((GridData) objection.control().getLayoutData()).horizontalSpan = 2;
    name.addListener(SWT.Modify, event -> validate());
    template.addListener(SWT.Selection, event -> validate());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Create", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    String fileName = fileName();
    String id = templates.get(template.getSelectionIndex()).id();
    try {
      Path file =
          Waiting.get(
              "Creating " + fileName,
              monitor -> {
                Projects.ensure(folder.getProject().getName());
                Path made = Projects.path(folder).resolve(fileName);
                String text = Templates.starter(id, FileChooser.stem(made));
                AtomicFile.write(made, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                folder.refreshLocal(1, null);
                return made;
              });
      super.okPressed();
      Editors.open(page, file);
    } catch (InputException fault) {
      object("The file could not be made: " + fault.getMessage());
    }
  }

  private String fileName() {
    String given = name.getText().strip();
    String ending = "." + RuleFormat.EXTENSION;
    return given.isEmpty() || given.endsWith(ending) ? given : given + ending;
  }

  private void validate() {
    description.setText(Prompts.literal(templates.get(template.getSelectionIndex()).description()));
    Optional<String> fault =
        Projects.objection(folder.exists() ? folder : Projects.root(), fileName());
    getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
    object(fileName().isEmpty() ? "" : fault.orElse(""));
  }

  private void object(String sentence) {
    objection.say(sentence);
    if (getShell().isVisible()) {
      getShell().pack();
    }
  }
}
