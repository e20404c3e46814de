package org.thalweg.workbench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;

/**
 * Some files as the user sees them now: an open file with its unsaved edits, and any other as it is
 * on disk. Made on the UI thread, and read on any.
 */
final class Sources {
  private final List<Path> files;
  private final Map<Path, Site> copies = new HashMap<>();

  Sources(IWorkbenchPage page, List<Path> files) {
    this.files = files;
    for (Path file : files) {
      document(page, file).ifPresent(open -> copies.put(file, EcoreUtil.copy(open.site())));
    }
  }

  static Optional<PlanDocument> document(IWorkbenchPage page, Path file) {
    return Editors.find(page, file).map(editor -> editor.getAdapter(PlanDocument.class));
  }

  /** A value that stays equal for as long as none of the files changes. */
  static List<Object> version(IWorkbenchPage page, List<Path> files) {
    List<Object> version = new ArrayList<>();
    for (Path file : files) {
      document(page, file)
          .ifPresentOrElse(
              open -> version.add(List.of(open, open.revision())),
              () -> version.add(List.of(file.toFile().lastModified(), file.toFile().length())));
    }
    return version;
  }

  /** The sites, which nothing else holds, in the order of their files. */
  Map<Path, Site> read() throws InputException, IOException {
    Map<Path, Site> sites = new LinkedHashMap<>();
    for (Path file : files) {
      sites.put(file, copies.containsKey(file) ? copies.get(file) : SewerFile.load(file));
    }
    return sites;
  }
}
