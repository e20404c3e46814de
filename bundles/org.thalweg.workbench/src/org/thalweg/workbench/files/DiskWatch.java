package org.thalweg.workbench.files;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Display;
import org.thalweg.workbench.ui.Prompts;

/**
 * Asks the user what to do when an editor's file changes or vanishes. It polls, because network
 * drives send no events, and it does so off the UI thread, because they can hang.
 */
final class DiskWatch {
  private static final int INTERVAL_MS = 1000;

  private static final String RELOAD = "Reload";
  private static final String KEEP = "Keep My Version";
  private static final String CLOSE = "Close";

  private final FileEditor editor;
  private final Display display = Display.getCurrent();
  private Stamp lastSeen;
  private Stamp answered;
  private boolean stopped;

  DiskWatch(FileEditor editor) {
    this.editor = editor;
    lastSeen = editor.stamp();
    answered = lastSeen;
    display.timerExec(INTERVAL_MS, this::look);
  }

  void stop() {
    stopped = true;
  }

  private void look() {
    if (!stopped) {
      Path file = editor.file();
      CompletableFuture.supplyAsync(() -> Stamp.of(file), task -> new Thread(task).start())
          .thenAcceptAsync(this::compare, display);
    }
  }

  private void compare(Stamp now) {
    // Only a state seen twice counts: a writer may be half way, and it may be our own save.
    boolean settled = now.equals(lastSeen);
    lastSeen = now;
    if (stopped) {
      return;
    }
    if (now.equals(editor.stamp())) {
      answered = now;
    } else if (settled && !now.equals(answered) && !Prompts.isOpen(editor.getSite().getShell())) {
      answered = now;
      editor.getSite().getPage().bringToTop(editor);
      if (now.equals(Stamp.MISSING)) {
        askAboutLoss();
      } else {
        askAboutChange();
      }
    }
    display.timerExec(INTERVAL_MS, this::look);
  }

  private void askAboutChange() {
    String question = editor.getPartName() + " has changed on disk. Reload it?";
    String loss =
        (editor.hasUnsavedChanges() ? " Your unsaved changes would be lost." : "")
            + (editor.awaitsResult() ? " The running solve would be abandoned." : "");
    String answer =
        editor.isDirty()
            ? ask("File Changed", question + loss, KEEP, RELOAD)
            : ask("File Changed", question, RELOAD, KEEP);
    if (answer.equals(RELOAD)) {
      editor.reload();
    } else {
      editor.detach();
    }
  }

  private void askAboutLoss() {
    String question =
        editor.file() + " has been deleted or moved. Keep your version open, to save it again?";
    if (ask("File Missing", question, KEEP, CLOSE).equals(CLOSE)) {
      editor.getSite().getPage().closeEditor(editor, false);
    } else {
      editor.detach();
    }
  }

  private String ask(String title, String question, String... answers) {
    return Prompts.ask(editor.getSite().getShell(), title, question, answers);
  }
}
