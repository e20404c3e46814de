package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.ui.Commands;

/**
 * The base of tests in the real workbench. Each starts with no file open, and fails if it leaves a
 * warning or an error in the log or brings up a message that it did not expect.
 */
public abstract class WorkbenchCase {
  @TempDir protected Path folder;
  protected Dialogs dialogs;

  /** A test that provokes an entry checks it, and clears this. */
  protected final List<IStatus> logged = new CopyOnWriteArrayList<>();

  private final ILogListener log =
      (status, bundle) -> {
        if (status.matches(IStatus.WARNING | IStatus.ERROR)) {
          logged.add(status);
        }
      };

  @BeforeEach
  final void startClean() {
    Platform.addLogListener(log);
    dialogs = new Dialogs();
    waitForJobs();
    closeEditors();
  }

  @AfterEach
  final void leaveClean() {
    try {
      closeEditors();
      waitForJobs();
    } finally {
      Platform.removeLogListener(log);
      dialogs.close();
    }
    assertThat(logged).as("the error log").isEmpty();
  }

  protected static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Saves the site as plan.sewer in the test's folder, and opens that. */
  protected final PlanEditor open(Site site) {
    Path file = folder.resolve("plan.sewer");
    try {
      SewerFile.save(site, file);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return open(file);
  }

  protected static PlanEditor open(Path file) {
    PlanEditor editor = (PlanEditor) Editors.open(page(), file).orElseThrow();
    Ui.settle();
    return editor;
  }

  /** Runs a command as its menu item or key would. */
  protected static void run(String command) {
    Commands.run(page().getWorkbenchWindow(), command);
    Ui.settle();
  }

  protected static boolean isEnabled(String command) {
    return page()
        .getWorkbenchWindow()
        .getService(ICommandService.class)
        .getCommand(command)
        .isEnabled();
  }

  /** Waits for every job of Thalweg's, delayed ones too, and for what they hand to the UI. */
  protected static void waitForJobs() {
    do {
      Ui.waitUntil("the jobs are done", () -> !hasJobs());
    } while (hasJobs());
  }

  private static boolean hasJobs() {
    return Editors.all(page()).stream()
            .anyMatch(editor -> editor instanceof PlanEditor plan && plan.isSolving())
        || Arrays.stream(Job.getJobManager().find(null))
            .anyMatch(
                job ->
                    job.getState() != Job.SLEEPING
                        || job.getClass().getName().startsWith("org.thalweg"));
  }

  protected static void closeEditors() {
    Editors.all(page()).forEach(editor -> page().closeEditor(editor, false));
    Ui.settle();
  }
}
