package org.thalweg.workbench.compare;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.plans.PlanEditor;

/** An alternative to compare, named so that it can be found again after its file has changed. */
record Pick(Path file, String id) {
  static final int FEWEST = 2;
  static final int MOST = 4;

  static boolean canBeCompared(List<Pick> picks) {
    return picks.size() >= FEWEST && picks.size() <= MOST;
  }

  static List<Path> files(List<Pick> picks) {
    return picks.stream().map(Pick::file).distinct().toList();
  }

  /** A file's name, with its folder's if another of the files has the same. */
  static String fileName(Path file, Collection<Path> all) {
    boolean shared = all.stream().filter(each -> each.endsWith(file.getFileName())).count() > 1;
    int count = file.getNameCount();
    return file.subpath(Math.max(0, count - (shared ? 2 : 1)), count).toString();
  }

  Optional<Alternative> in(Site site) {
    return site.getAlternatives().stream().filter(each -> each.getId().equals(id)).findFirst();
  }

  /** Shows the alternative in its file's editor. */
  void open(IWorkbenchPage page) {
    Optional<FileEditor> opened = Editors.open(page, file);
    if (opened.isPresent() && opened.get() instanceof PlanEditor editor) {
      PlanDocument document = editor.document();
      in(document.site())
          .ifPresentOrElse(
              document::show, () -> document.showRefusal(id + " is no longer in this file."));
    }
  }
}
