package org.thalweg.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.model.files.FileFaults;
import org.thalweg.workbench.ui.Prompts;

/**
 * Keeps a copy of one editor's unsaved work, written in the background. Saving or closing removes
 * the copy, so one that is there at the next start was left by a crash.
 */
public final class Recovery {
  private static final int DELAY_MS = 1000;
  private static final String RECOVER = "Recover";
  private static final String DISCARD = "Discard";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
          .withZone(ZoneId.systemDefault());

  /** The end of the queue of writes and deletions, which must keep their order. */
  private static CompletableFuture<?> queue = CompletableFuture.completedFuture("");

  private static boolean keepingAll;

  private final FileEditor editor;
  private final RecoveryCopy copy;
  private final Display display = Display.getCurrent();
  private boolean due;
  private boolean stopped;

  /** A step of the queue. */
  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  Recovery(FileEditor editor, @Nullable RecoveryCopy recovered) {
    this.editor = editor;
    copy = recovered == null ? RecoveryCopy.unused() : recovered;
  }

  /** Offers each copy that a crash left. One that is neither taken nor discarded stays. */
  public static void offer(IWorkbenchPage page) {
    try {
      for (RecoveryCopy copy : RecoveryCopy.onDisk()) {
        offer(page, copy);
      }
    } catch (IOException fault) {
      ILog.get().error("The recovery copies cannot be listed.", fault);
    }
  }

  /** From now on a closing editor leaves its copy: the workbench is failing, and asks nobody. */
  public static void keepAll() {
    keepingAll = true;
  }

  public static void finishWriting() {
    queue.join();
  }

  /** Brings the copy into line with the editor, soon. */
  void update() {
    if (!editor.hasUnsavedChanges()) {
      enqueue(copy::delete);
    } else if (!due) {
      due = true;
      display.timerExec(DELAY_MS, this::write);
    }
  }

  void stop() {
    stopped = true;
    if (!keepingAll) {
      enqueue(copy::delete);
    }
  }

  private void write() {
    due = false;
    if (!stopped && editor.hasUnsavedChanges()) {
      Snapshot snapshot = editor.snapshot();
      Path origin = editor.file();
      Stamp stamp = editor.stamp();
      enqueue(() -> copy.write(snapshot, origin, stamp));
    }
  }

  private void enqueue(Step step) {
    queue =
        queue.handleAsync(
            (result, earlierFault) -> {
              try {
                step.run();
              } catch (IOException fault) {
                display.asyncExec(() -> warn(fault));
              }
              return "";
            },
            task -> new Thread(task, "Recovery copy").start());
  }

  private void warn(IOException fault) {
    if (!stopped) {
      String warning =
          "No recovery copy can be kept: " + FileFaults.describe(fault) + ". Save often.";
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setErrorMessage(Prompts.literal(warning));
    }
  }

  private static void offer(IWorkbenchPage page, RecoveryCopy copy) {
    try {
      Path origin = copy.origin();
      if (Editors.find(page, origin).isPresent()) {
        return;
      }
      String question =
          "Thalweg stopped before your changes to %s were saved.\n\nRecover them as they stood on %s? The file stays as it is until you save."
              .formatted(
                  origin, TIME.format(Files.getLastModifiedTime(copy.content()).toInstant()));
      String answer =
          Prompts.ask(
              page.getWorkbenchWindow().getShell(),
              "Recover Unsaved Work",
              question,
              RECOVER,
              DISCARD,
              "Ask Next Time");
      if (answer.equals(RECOVER)) {
        Editors.read(page, origin, copy).ifPresent(input -> Editors.show(page, input));
      } else if (answer.equals(DISCARD)) {
        copy.delete();
      }
    } catch (IOException fault) {
      ILog.get().error("The recovery copy " + copy.content() + " cannot be used.", fault);
    }
  }
}
