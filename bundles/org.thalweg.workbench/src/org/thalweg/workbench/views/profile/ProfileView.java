package org.thalweg.workbench.views.profile;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;

/** The long section of the run that the selection asks for. */
public final class ProfileView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.profile";

  public ProfileView() {
    super("a long section of its pipes");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    return new ProfilePage(parent, document);
  }
}
