package org.thalweg.workbench.views.tables;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Layout;
import org.thalweg.model.Pipe;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** The schedule of pipes. */
public final class PipesView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.pipes";

  public PipesView() {
    super("a table of its pipes");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument shown) {
    return new TablePage<PipeRow>(parent, shown, PipeRow::columns) {
      @Override
      List<PipeRow> rows(Layout layout) {
        return layout.getPipes().stream()
            .map(pipe -> new PipeRow(pipe, document.network().design(pipe), document.gradeLine()))
            .toList();
      }

      @Override
      List<Pipe> subjects(PipeRow row) {
        return List.of(row.pipe());
      }

      @Override
      String withoutRows() {
        return "This plan has no pipes yet. Draw some, or have them placed from the Plan menu.";
      }
    };
  }
}
