package org.thalweg.workbench.views.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Icon;

/**
 * A table that sorts by a click on a heading, and makes only the rows that are on the screen.
 *
 * @param <T> the kind of row
 */
public final class SortedTable<T> {
  private static final int MEASURED_ROWS = 60;
  private static final int CELL_PADDING = 22;
  private static final int ICON_WIDTH = 20;

  private final Table table;
  private List<Column<T>> columns;
  private List<T> rows = List.of();
  private Optional<Function<T, Icon>> icons = Optional.empty();
  private int sortColumn;
  private boolean descending;
  private boolean measured;

  public SortedTable(Composite parent, List<Column<T>> columns) {
    this.columns = columns;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (Column<T> column : columns) {
      TableColumn header =
          new TableColumn(table, column instanceof Column.Numeric ? SWT.RIGHT : SWT.LEFT);
      header.setText(column.heading());
      header.addListener(SWT.Selection, event -> sortBy(table.indexOf(header)));
    }
    // GTK stretches the last column, which would carry its figures away from the others.
    new TableColumn(table, SWT.LEFT).setWidth(CELL_PADDING);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.MouseMove, event -> table.setToolTipText(cutOffText(new Point(event.x, event.y))));
  }

  public Table control() {
    return table;
  }

  /** Takes the same columns in what may be other units. The next rows fill them. */
  public void setColumns(List<Column<T>> next) {
    columns = next;
    for (int i = 0; i < next.size(); i++) {
      if (!table.getColumn(i).getText().equals(next.get(i).heading())) {
        table.getColumn(i).setText(next.get(i).heading());
        measured = false;
      }
    }
  }

  /** Shows a picture at the start of each row. */
  void setIcons(Function<T, Icon> icon) {
    icons = Optional.of(icon);
  }

  public void setRows(List<T> next) {
    Column<T> column = columns.get(sortColumn);
    Comparator<T> order = descending ? column.order().reversed() : column.order();
    List<T> sorted = new ArrayList<>();
    List<T> blank = new ArrayList<>();
    next.forEach(row -> (column.text(row).isEmpty() ? blank : sorted).add(row));
    sorted.sort(order.thenComparing(columns.get(0).order()));
    blank.sort(columns.get(0).order());
    sorted.addAll(blank);
    rows = sorted;
    table.setItemCount(rows.size());
    table.clearAll();
    table.setSortColumn(table.getColumn(sortColumn));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    widenColumns();
  }

  public List<T> selection() {
    return Arrays.stream(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  /** Selects rows and scrolls to the first, unless they are selected already. */
  public void select(Predicate<T> wanted) {
    int[] indices = IntStream.range(0, rows.size()).filter(i -> wanted.test(rows.get(i))).toArray();
    if (!Arrays.equals(indices, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
      table.setSelection(indices);
    }
  }

  /** Copies the headings and the selected rows, or every row if none is selected. */
  public void copy() {
    copy(table.getSelectionCount() == 0 ? rows : selection());
  }

  void copyAll() {
    copy(rows);
  }

  private void copy(List<T> copied) {
    ClipboardText.put(table.getDisplay(), ClipboardText.of(columns, copied));
  }

  private void sortBy(int column) {
    List<T> selected = selection();
    descending = column == sortColumn && !descending;
    sortColumn = column;
    setRows(rows);
    table.deselectAll();
    select(new HashSet<>(selected)::contains);
    table.setTopIndex(0);
  }

  private void fill(TableItem item, int index) {
    if (index >= 0 && index < rows.size()) {
      T row = rows.get(index);
      item.setText(columns.stream().map(column -> column.text(row)).toArray(String[]::new));
      icons.ifPresent(icon -> item.setImage(icon.apply(row).image()));
    }
  }

  /** The text of the cell at a point, if the cell runs out of the view. */
  private @Nullable String cutOffText(Point point) {
    TableItem item = table.getItem(point);
    Rectangle view = table.getClientArea();
    for (int i = 0; item != null && i < columns.size(); i++) {
      Rectangle cell = item.getBounds(i);
      if (cell.contains(point) && cell.x + cell.width > view.x + view.width) {
        return Prompts.literal(item.getText(i));
      }
    }
    return null;
  }

  /** Of figures, which are alike and slow to format, a spread of rows is enough. */
  private String longestText(Column<T> column) {
    int step = column instanceof Column.Numeric ? rows.size() / MEASURED_ROWS + 1 : 1;
    return IntStream.iterate(0, row -> row < rows.size(), row -> row + step)
        .mapToObj(row -> column.text(rows.get(row)))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** Not by packing, which would make every row. Columns never shrink. */
  private void widenColumns() {
    GC gc = new GC(table);
    try {
      for (int i = 0; i < columns.size(); i++) {
        Column<T> column = columns.get(i);
        int width = measured ? 0 : gc.stringExtent(column.heading()).x + CELL_PADDING / 2;
        width = Math.max(width, gc.stringExtent(longestText(column)).x);
        width += i == 0 && icons.isPresent() && width > 0 ? ICON_WIDTH : 0;
        if (width + CELL_PADDING > table.getColumn(i).getWidth()) {
          table.getColumn(i).setWidth(width + CELL_PADDING);
        }
      }
      measured = true;
    } finally {
      gc.dispose();
    }
  }
}
