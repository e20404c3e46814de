package org.thalweg.workbench.views.tables;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** The schedule of manholes. */
public final class ManholesView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.manholes";

  public ManholesView() {
    super("a table of its manholes");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument shown) {
    return new TablePage<ManholeRow>(parent, shown, ManholeRow::columns) {
      @Override
      List<ManholeRow> rows(Layout layout) {
        return layout.getManholes().stream()
            .map(manhole -> new ManholeRow(manhole, document.network(), document.gradeLine()))
            .toList();
      }

      @Override
      List<Manhole> subjects(ManholeRow row) {
        return List.of(row.manhole());
      }

      @Override
      String withoutRows() {
        return "This plan has no manholes yet. Draw some, or have them placed from the Plan menu.";
      }
    };
  }
}
