package org.thalweg.workbench.plans;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.Prompts;

/**
 * Writes a copy of a plan. A slow export shows its progress, and can be cancelled or left to run.
 */
final class ExportJob extends Job {
  private final Shell shell;
  private final PlanDocument document;
  private final Format<Exporter> format;
  private final ExportRequest request;

  ExportJob(Shell shell, PlanDocument document, Format<Exporter> format, ExportRequest request) {
    super("Exporting " + Prompts.literal(String.valueOf(request.target().getFileName())));
    this.shell = shell;
    this.document = document;
    this.format = format;
    this.request = request;
    setUser(true);
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    List<String> warnings = new ArrayList<>();
    try {
      List<Path> written =
          Exporters.export(format, request.withMonitor(monitor).withWarnings(warnings::add));
      later(() -> report(written, warnings));
    } catch (InputException fault) {
      later(() -> Prompts.error(shell, "Not Exported", fault.getMessage()));
    } catch (OperationCanceledException cancelled) {
      later(() -> document.showMessage("The export was cancelled."));
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  private void report(List<Path> written, List<String> warnings) {
    String done =
        written.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", ", "Exported ", "."));
    document.showMessage(done);
    Projects.refreshLater();
    if (!warnings.isEmpty()) {
      Prompts.inform(
          shell, "Exported With Warnings", done + "\n\n" + String.join("\n\n", warnings));
    }
  }

  /** On the UI thread, unless the window has closed meanwhile. */
  private void later(Runnable work) {
    if (!shell.isDisposed()) {
      shell
          .getDisplay()
          .asyncExec(
              () -> {
                if (!shell.isDisposed()) {
                  work.run();
                }
              });
    }
  }
}
