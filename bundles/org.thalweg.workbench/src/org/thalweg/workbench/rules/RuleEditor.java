package org.thalweg.workbench.rules;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.engineering.files.Fault;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.formats.text.Words;
import org.thalweg.workbench.files.TextEditor;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;

/** Edits a rule file as a form or as text. The text is the only state, so the two never differ. */
@NonNullByDefault({})
public final class RuleEditor extends TextEditor {
  private RuleDocument rules;
  private CTabFolder pages;
  private RuleForm form;
  private Label mark;
  private Label verdict;
  private Button reveal;

  @Override
  public void createPartControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    createVerdict(area);
    pages = new CTabFolder(area, SWT.BOTTOM);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    Composite textPage = new Composite(pages, SWT.NONE);
    textPage.setLayout(new FillLayout());
    super.createPartControl(textPage);
    rules = new RuleDocument(viewer().getDocument(), viewer().getUndoManager());
    viewer()
        .addTextListener(
            event -> {
              if (event.getDocumentEvent() != null) {
                rules.textChanged();
              }
            });
    form = new RuleForm(pages, rules);
    addPage("Form", form);
    addPage("Text", textPage);
    pages.setSelection(0);
    pages.addListener(SWT.Selection, event -> setFocus());
    rules.onChange(this::judge);
    judge();
  }

  @Override
  public void setFocus() {
    if (pages.getSelectionIndex() == 0) {
      form.setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  protected void finishEditing() {
    form.finishEditing();
    rules.endTyping();
  }

  private void createVerdict(Composite area) {
    Composite bar = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(bar);
    mark = new Label(bar, SWT.NONE);
    verdict = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, -1)
        .applyTo(verdict);
    reveal = new Button(bar, SWT.PUSH);
    reveal.setText("Go to Fault");
    reveal.addListener(
        SWT.Selection, event -> rules.file().faults().stream().findFirst().ifPresent(this::reveal));
  }

  private void addPage(String title, Control page) {
    CTabItem tab = new CTabItem(pages, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
  }

  private void judge() {
    List<Fault> faults = rules.file().faults();
    String text =
        faults.isEmpty()
            ? "No faults. %s from the template or the defaults. To use these rules, save them and choose them in Plan > Solve."
                .formatted(Words.count(rules.file().assumptions().size(), "value"))
            : Words.count(faults.size(), "fault") + ": " + faults.get(0).describe();
    mark.setImage(faults.isEmpty() ? null : Icon.ERROR.image());
    verdict.setText(Prompts.literal(text));
    verdict.setToolTipText(Prompts.literal(text));
    reveal.setVisible(!faults.isEmpty());
    verdict.getParent().layout();
  }

  /** On the page that is open, if that can show it. */
  private void reveal(Fault fault) {
    if (fault.item().isPresent() && (pages.getSelectionIndex() == 0 || fault.line() == 0)) {
      pages.setSelection(0);
      form.show(RuleFormat.sectionOf(fault.item().get()));
    } else {
      pages.setSelection(1);
      StyledText text = viewer().getTextWidget();
      int line = Math.max(0, fault.line() - 1);
      int start = text.getOffsetAtLine(line);
      text.setSelection(start + text.getLine(line).length(), start);
    }
    setFocus();
  }
}
