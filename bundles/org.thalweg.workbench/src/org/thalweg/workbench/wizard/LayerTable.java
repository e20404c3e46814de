package org.thalweg.workbench.wizard;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The layers of a file, each with its count and a box to tick. */
final class LayerTable {
  private final Table table;

  LayerTable(Form form) {
    table = form.tallRow("&Layers:", area -> new Table(area, SWT.BORDER | SWT.CHECK));
    table.addListener(SWT.Selection, event -> form.changed.run());
  }

  void offer(Map<String, Integer> counts, Optional<String> suggested) {
    table.removeAll();
    counts.forEach(
        (name, count) -> {
          TableItem item = new TableItem(table, SWT.NONE);
          item.setText("%s   (%,d)".formatted(name, count));
          item.setData(name);
          if (suggested.equals(Optional.of(name))) {
            item.setChecked(true);
            table.showItem(item);
          }
        });
    table.setEnabled(!counts.isEmpty());
  }

  boolean isEmpty() {
    return table.getItemCount() == 0;
  }

  List<String> ticked() {
    return Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .map(item -> (String) item.getData())
        .toList();
  }
}
