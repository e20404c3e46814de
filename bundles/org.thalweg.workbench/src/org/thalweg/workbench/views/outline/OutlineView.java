package org.thalweg.workbench.views.outline;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** The drainage network as a tree, and lists of what is special in it. */
public final class OutlineView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.outline";

  public OutlineView() {
    super("its outfalls and branches");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    return new OutlinePage(parent, document);
  }
}
