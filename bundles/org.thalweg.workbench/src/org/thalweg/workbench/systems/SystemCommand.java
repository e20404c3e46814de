package org.thalweg.workbench.systems;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.load.Importers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Obstacle;
import org.thalweg.workbench.ui.FileChooser;

/** The commands for what shares the streets with a plan. Each is one step of undo. */
public enum SystemCommand {
  IMPORT_OBSTACLES("importObstacles"),
  REMOVE_OBSTACLES("removeObstacles"),
  SECOND_SYSTEM("secondSystem");

  private final String id;

  SystemCommand(String name) {
    id = "org.thalweg.workbench." + name;
  }

  /** As in plugin.xml. */
  public String id() {
    return id;
  }

  public boolean appliesTo(PlanDocument document) {
    return switch (this) {
      case IMPORT_OBSTACLES -> true;
      case REMOVE_OBSTACLES -> !document.site().getObstacles().isEmpty();
      case SECOND_SYSTEM -> document.alternative().map(Alternative::getDesign).isPresent();
    };
  }

  public void run(Shell shell, PlanDocument document) {
    switch (this) {
      case IMPORT_OBSTACLES -> importObstacles(shell, document);
      case REMOVE_OBSTACLES -> removeObstacles(shell, document);
      case SECOND_SYSTEM -> SecondSystemDialog.plan(shell, document);
    }
  }

  private static void importObstacles(Shell shell, PlanDocument document) {
    List<String> extensions =
        Importers.all().stream().flatMap(format -> format.extensions().stream()).toList();
    FileChooser.open(shell, ObstacleDialog.TITLE, "Drawings and GIS files", extensions)
        .ifPresent(file -> ObstacleDialog.importFrom(shell, document, file));
  }

  private static void removeObstacles(Shell shell, PlanDocument document) {
    String title = "Remove Obstacles";
    List<String> sources =
        document.site().getObstacles().stream().map(Obstacle::getSource).distinct().toList();
    List<Object> doomed = new ArrayList<>(sources);
    if (sources.size() > 1) {
      ListSelectionDialog dialog =
          ListSelectionDialog.of(sources)
              .title(title)
              .message("Remove the obstacles of these files:")
              .create(shell);
      doomed.retainAll(dialog.open() == Window.OK ? List.of(dialog.getResult()) : List.of());
    }
    List<Obstacle> kept =
        document.site().getObstacles().stream()
            .filter(each -> !doomed.contains(each.getSource()))
            .toList();
    if (!doomed.isEmpty()) {
      document.execute(document.edits().setObstacles(title, kept));
    }
  }
}
