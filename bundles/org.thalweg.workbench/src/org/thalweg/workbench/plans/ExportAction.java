package org.thalweg.workbench.plans;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;

/** Exports the alternative that is shown, saved or not, in one of the installed formats. */
public final class ExportAction extends Action {
  private static final String ANYWAY = "Export Anyway";
  private static final String REPLACE = "Replace";

  private final Format<Exporter> format;
  private final Optional<PlanEditor> plan;

  public ExportAction(Format<Exporter> format, Optional<PlanEditor> plan) {
    super(Prompts.literal(format.name()) + "…");
    this.format = format;
    this.plan = plan;
    setEnabled(plan.flatMap(editor -> editor.document().alternative()).isPresent());
  }

  @Override
  public void run() {
    PlanEditor editor = plan.orElseThrow();
    if (!mayExport(editor.document())) {
      return;
    }
    String extension = format.extensions().stream().findFirst().orElse(format.id());
    // With the id, it replaces neither another alternative's export nor the project's street file.
    String id = editor.document().alternative().orElseThrow().getId().replaceAll("\\W", "_");
    Path proposal =
        editor.file().resolveSibling(FileChooser.stem(editor.file()) + "-" + id + "." + extension);
    try {
      new ExportDialog(shell(), format, editor.file())
          .ask()
          .ifPresent(
              settings ->
                  FileChooser.save(shell(), "Export " + format.name(), proposal)
                      .ifPresent(out -> exportTo(out, settings)));
    } catch (InputException fault) {
      Prompts.error(shell(), "Not Exported", fault.getMessage());
    }
  }

  /**
   * Starts the export. The user has agreed to replace this file, and is asked about any others that
   * go with it.
   */
  public void exportTo(Path out, Map<String, String> settings) {
    PlanDocument document = plan.orElseThrow().document();
    Site site = EcoreUtil.copy(document.site());
    int shown = document.site().getAlternatives().indexOf(document.alternative().orElseThrow());
    Alternative alternative = site.getAlternatives().get(shown);
    try {
      ExportRequest request =
          ExportRequest.of(site, alternative, out).withSettings(format.settings(settings));
      if (mayReplaceOthers(request)) {
        new ExportJob(shell(), document, format, request).schedule();
      }
    } catch (InputException fault) {
      Prompts.error(shell(), "Not Exported", fault.getMessage());
    }
  }

  private boolean mayExport(PlanDocument document) {
    return !document.needsDesign()
        || Prompts.ask(
                shell(),
                "Stale Design",
                "The layout has changed since it was designed, so sizes and levels are stale or missing.",
                "Cancel",
                ANYWAY)
            .equals(ANYWAY);
  }

  private boolean mayReplaceOthers(ExportRequest request) throws InputException {
    String others =
        Exporters.files(format, request).stream()
            .filter(file -> !file.equals(request.target()) && Files.exists(file))
            .map(file -> file.getFileName().toString())
            .collect(Collectors.joining("\n"));
    String question = "This export also writes files that exist already:\n\n" + others;
    return others.isEmpty()
        || Prompts.ask(shell(), "Replace Files", question, "Cancel", REPLACE).equals(REPLACE);
  }

  private Shell shell() {
    return plan.orElseThrow().getSite().getShell();
  }
}
