package org.thalweg.workbench.views.properties;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** The properties of the selection, or of the alternative while nothing is selected. */
public final class PropertiesView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.properties";

  public PropertiesView() {
    super("and change its properties");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    return new PropertiesPage(parent, document);
  }
}
