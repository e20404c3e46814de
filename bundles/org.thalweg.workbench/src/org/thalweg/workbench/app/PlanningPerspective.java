package org.thalweg.workbench.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.thalweg.workbench.explorer.ProjectExplorer;

/** The plan in the middle, ways to find things on its left, and details to its right and below. */
@NonNullByDefault({})
public final class PlanningPerspective implements IPerspectiveFactory {
  static final String ID = "org.thalweg.workbench.perspective";

  private static final String VIEWS = "org.thalweg.workbench.views.";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String plan = layout.getEditorArea();
    layout.createFolder("projects", IPageLayout.LEFT, 0.16f, plan).addView(ProjectExplorer.ID);
    add(layout.createFolder("outline", IPageLayout.BOTTOM, 0.28f, "projects"), "outline");
    add(layout.createFolder("overview", IPageLayout.BOTTOM, 0.62f, "outline"), "overview");
    add(layout.createFolder("properties", IPageLayout.RIGHT, 0.77f, plan), "properties");
    add(
        layout.createFolder("results", IPageLayout.BOTTOM, 0.7f, plan),
        "problems",
        "profile",
        "manholes",
        "pipes",
        "alternatives");
  }

  private static void add(IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(VIEWS + view);
    }
  }
}
