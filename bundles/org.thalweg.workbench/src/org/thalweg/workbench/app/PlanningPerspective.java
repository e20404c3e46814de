package org.thalweg.workbench.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.thalweg.workbench.alternatives.AlternativesView;
import org.thalweg.workbench.explorer.ProjectExplorer;
import org.thalweg.workbench.views.outline.OutlineView;
import org.thalweg.workbench.views.overview.OverviewView;
import org.thalweg.workbench.views.profile.ProfileView;
import org.thalweg.workbench.views.properties.PropertiesView;
import org.thalweg.workbench.views.tables.ManholesView;
import org.thalweg.workbench.views.tables.PipesView;
import org.thalweg.workbench.views.tables.ProblemsView;

/** The plan in the middle, ways to find things on its left, and details to its right and below. */
@NonNullByDefault({})
public final class PlanningPerspective implements IPerspectiveFactory {
  static final String ID = "org.thalweg.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String plan = layout.getEditorArea();
    layout.createFolder("projects", IPageLayout.LEFT, 0.16f, plan).addView(ProjectExplorer.ID);
    add(layout.createFolder("outline", IPageLayout.BOTTOM, 0.28f, "projects"), OutlineView.ID);
    add(layout.createFolder("overview", IPageLayout.BOTTOM, 0.62f, "outline"), OverviewView.ID);
    add(layout.createFolder("properties", IPageLayout.RIGHT, 0.77f, plan), PropertiesView.ID);
    add(
        layout.createFolder("results", IPageLayout.BOTTOM, 0.7f, plan),
        ProblemsView.ID,
        ProfileView.ID,
        ManholesView.ID,
        PipesView.ID,
        AlternativesView.ID);
  }

  private static void add(IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
    }
  }
}
