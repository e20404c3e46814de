package org.thalweg.workbench.views.overview;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.PlanOverview;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** Hosts the overview of the active editor's canvas, which follows the plan by itself. */
public final class OverviewView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.overview";

  public OverviewView() {
    super("a map of its whole site");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    PlanCanvas canvas = Adapters.adapt(getSite().getPage().getActiveEditor(), PlanCanvas.class);
    if (canvas != null) {
      PlanOverview overview = new PlanOverview(parent, canvas);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(overview.control());
    }
    return new Page() {
      @Override
      public Optional<String> emptiness() {
        return canvas == null ? Optional.of("This editor has no map.") : Optional.empty();
      }
    };
  }
}
