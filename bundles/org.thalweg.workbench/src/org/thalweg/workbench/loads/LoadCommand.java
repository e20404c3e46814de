package org.thalweg.workbench.loads;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.formats.load.Importers;
import org.thalweg.model.LoadLayer;
import org.thalweg.workbench.ui.FileChooser;

/** The commands for a site's loads. Each is one step of undo. */
public enum LoadCommand {
  IMPORT("importLoads"),
  REMOVE("removeLoads");

  private final String id;

  LoadCommand(String name) {
    id = "org.thalweg.workbench." + name;
  }

  /** As in plugin.xml. */
  public String id() {
    return id;
  }

  public boolean appliesTo(PlanDocument document) {
    return this == IMPORT || !document.site().getLoads().isEmpty();
  }

  public void run(Shell shell, PlanDocument document) {
    if (this == REMOVE) {
      remove(shell, document);
      return;
    }
    List<String> extensions =
        Importers.all().stream().flatMap(format -> format.extensions().stream()).toList();
    FileChooser.open(shell, LoadDialog.TITLE, "Drawings and GIS files", extensions)
        .ifPresent(file -> LoadDialog.importFrom(shell, document, file));
  }

  private static void remove(Shell shell, PlanDocument document) {
    String title = "Remove Loads";
    List<LoadLayer> kept = new ArrayList<>(document.site().getLoads());
    ListSelectionDialog dialog =
        ListSelectionDialog.of(List.copyOf(kept))
            .title(title)
            .preselect(kept.size() == 1 ? kept.toArray() : new Object[0])
            .message("Remove these loads from the site:")
            .labelProvider(
                LabelProvider.createTextProvider(
                    layer ->
                        layer instanceof LoadLayer loads
                            ? LoadWords.describe(loads, document.units())
                            : ""))
            .create(shell);
    if (dialog.open() == Window.OK && kept.removeAll(List.of(dialog.getResult()))) {
      document.execute(document.edits().setLoads(title, kept));
    }
  }
}
