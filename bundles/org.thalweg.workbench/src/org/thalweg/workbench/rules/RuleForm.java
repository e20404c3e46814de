package org.thalweg.workbench.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.Section;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The form page of a rule file: a list of the sections, and the fields of the chosen one. */
final class RuleForm extends Composite {
  private final RuleDocument document;
  private final Table sections;
  private final List<KeyField> keys = new ArrayList<>();
  private final List<TableField> tables = new ArrayList<>();
  private Optional<ScrollingGrid> page = Optional.empty();

  RuleForm(Composite parent, RuleDocument document) {
    super(parent, SWT.NONE);
    this.document = document;
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
    sections = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().hint(140, 1).applyTo(sections);
    RuleFormat.SECTIONS.forEach(each -> new TableItem(sections, SWT.NONE).setText(each.title()));
    sections.addListener(SWT.Selection, event -> showSelected());
    document.onChange(this::refresh);
    show(RuleFormat.SECTIONS.get(0));
  }

  void show(Section section) {
    sections.setSelection(RuleFormat.SECTIONS.indexOf(section));
    showSelected();
  }

  /** Enters what is being typed in a cell of a table. */
  void finishEditing() {
    tables.forEach(TableField::finishEditing);
  }

  private void showSelected() {
    if (sections.getSelectionIndex() < 0) {
      return;
    }
    finishEditing();
    document.endTyping();
    keys.clear();
    tables.clear();
    page.ifPresent(ScrollingGrid::dispose);
    Section section = RuleFormat.SECTIONS.get(sections.getSelectionIndex());
    ScrollingGrid fields = new ScrollingGrid(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(fields);
    page = Optional.of(fields);
    section.keys().forEach(key -> keys.add(new KeyField(fields.grid(), document, key)));
    section.tables().forEach(table -> tables.add(new TableField(fields.grid(), document, table)));
    layout();
    refresh();
  }

  private void refresh() {
    for (int place = 0; place < sections.getItemCount(); place++) {
      boolean faulty =
          RuleFormat.SECTIONS.get(place).items().stream()
              .anyMatch(item -> !document.faultsOf(item).isEmpty());
      sections.getItem(place).setImage(faulty ? Icon.ERROR.image() : null);
    }
    keys.forEach(KeyField::refresh);
    tables.forEach(TableField::refresh);
    page.ifPresent(
        fields -> {
          fields.fit();
          fields.grid().layout(true, true);
        });
  }
}
