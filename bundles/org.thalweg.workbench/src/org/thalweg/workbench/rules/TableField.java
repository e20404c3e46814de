package org.thalweg.workbench.rules;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.thalweg.engineering.files.Key;
import org.thalweg.engineering.files.RuleText;
import org.thalweg.engineering.files.Table;
import org.thalweg.engineering.files.TableText;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;

/** One table of a rule file. The first edit of an inherited table copies it into the file. */
final class TableField {
  private static final int COLUMN_WIDTH = 115;

  /** The head that a column's width was last fitted to. */
  private static final String FITTED = "fitted";

  private final RuleDocument document;
  private final Table table;
  private final Label help;
  private final Notice fault;
  private final TableViewer viewer;
  private final GridData placement = new GridData(SWT.FILL, SWT.TOP, true, false);
  private final Button add;
  private final Button remove;
  private final Button revert;
  private Optional<TableText> shown = Optional.empty();

  TableField(Composite grid, RuleDocument document, Table table) {
    this.document = document;
    this.table = table;
    Composite area = new Composite(grid, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).span(3, 1).indent(0, 14).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(area);
    Label title = new Label(area, SWT.NONE);
    title.setText(table.title());
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
    help = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, -1).applyTo(help);
    viewer = new TableViewer(area, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    placement.widthHint = 1;
    viewer.getTable().setLayoutData(placement);
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    table.columns().forEach(this::addColumn);
    viewer.getTable().addListener(SWT.KeyDown, event -> editOn(event.keyCode));
    Composite buttons = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(buttons);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(buttons);
    add = button(buttons, "Add Row", this::addRow);
    remove = button(buttons, "Remove Row", () -> edit(own -> own.withoutRow(selected())));
    revert = button(buttons, "Revert Table", () -> document.edit(text -> text.without(table)));
    revert.setToolTipText("Takes the table out of this file, so that the template's serves.");
    fault = new Notice(area, Icon.ERROR);
    ((GridData) fault.control().getLayoutData()).horizontalSpan = 2;
    viewer.addSelectionChangedListener(event -> enable());
  }

  void refresh() {
    Optional<TableText> own = document.file().text().get(table);
    shown = own.or(() -> document.file().inherited(table));
    int rows = shown.map(TableText::rowCount).orElse(0);
    for (int place = 0; place < table.columns().size(); place++) {
      Key column = table.columns().get(place);
      String usual = column.units().stream().findFirst().orElse("");
      String unit = shown.map(text -> text.unit(column)).orElse(usual);
      viewer
          .getTable()
          .getColumn(place)
          .setText(Prompts.literal(column.title() + (unit.isEmpty() ? "" : " (" + unit + ")")));
    }
    for (TableColumn column : viewer.getTable().getColumns()) {
      if (!column.getText().equals(column.getData(FITTED))) {
        column.setData(FITTED, column.getText());
        column.pack();
        column.setWidth(Math.max(COLUMN_WIDTH, column.getWidth()));
      }
    }
    if (viewer.getTable().getItemCount() == rows) {
      viewer.refresh();
    } else {
      viewer.setInput(IntStream.range(0, rows).boxed().toList());
    }
    // The hint must also hold the header, which is taller than a row.
    placement.heightHint = viewer.getTable().getItemHeight() * (Math.max(1, rows) + 2);
    String source =
        own.isPresent() ? "Yours." : document.file().origin(table).map(KeyField::origin).orElse("");
    help.setText(Prompts.literal((source + " " + table.help()).strip()));
    fault.say(document.faultsOf(table));
    enable();
  }

  /** Enters what is being typed in a cell. */
  void finishEditing() {
    viewer.applyEditorValue();
  }

  private void enable() {
    boolean own = document.file().text().get(table).isPresent();
    boolean open = own || document.file().applies(table);
    viewer.getTable().setEnabled(open);
    add.setEnabled(open);
    remove.setEnabled(open && selected() >= 0);
    revert.setEnabled(own);
  }

  private int selected() {
    return viewer.getTable().getSelectionIndex();
  }

  private void editOn(int keyCode) {
    if (selected() >= 0 && (keyCode == SWT.F2 || keyCode == SWT.CR)) {
      viewer.editElement(selected(), 0);
    }
  }

  private void addRow() {
    int after = selected() >= 0 ? selected() : viewer.getTable().getItemCount() - 1;
    edit(own -> own.withRowAfter(after));
    viewer.editElement(after + 1, 0);
  }

  private void edit(Function<TableText, RuleText> change) {
    document.edit(
        text -> {
          RuleText owning = text.get(table).isPresent() ? text : text.withNew(table, shown);
          return change.apply(owning.get(table).orElseThrow());
        });
  }

  private String cell(int row, Key column) {
    return shown
        .filter(text -> row < text.rowCount())
        .map(text -> text.cell(row, column))
        .orElse("");
  }

  private boolean isFaulty(int row) {
    return document
        .file()
        .text()
        .get(table)
        .filter(own -> row < own.rowCount())
        .map(own -> own.lineOf(row))
        .filter(line -> document.file().faults().stream().anyMatch(each -> each.line() == line))
        .isPresent();
  }

  private void addColumn(Key key) {
    boolean first = viewer.getTable().getColumnCount() == 0;
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setToolTipText(key.name() + ": " + key.allowed());
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> cell((Integer) row, key),
            row -> first && isFaulty((Integer) row) ? Icon.ERROR.image() : null));
    column.setEditingSupport(new Cells(key));
  }

  private static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Edits the cells of one column as text. */
  @NonNullByDefault({})
  private final class Cells extends EditingSupport {
    private final Key column;
    private final CellEditor editor = new TextCellEditor(viewer.getTable());

    Cells(Key column) {
      super(viewer);
      this.column = column;
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return document.file().applies(column) || !cell((Integer) row, column).isEmpty();
    }

    @Override
    protected Object getValue(Object row) {
      return cell((Integer) row, column);
    }

    @Override
    protected void setValue(Object row, Object value) {
      if (!value.equals(getValue(row))) {
        edit(own -> own.withCell((Integer) row, column, (String) value));
      }
    }
  }
}
