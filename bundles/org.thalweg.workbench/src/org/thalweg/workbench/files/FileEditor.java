package org.thalweg.workbench.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.Waiting;

/**
 * An editor that loses nothing. It keeps a recovery copy of unsaved work, notices when its file
 * changes on disk, and offers another place when a save fails.
 */
@NonNullByDefault({})
public abstract class FileEditor extends EditorPart implements ISaveablePart2 {
  private static final String SAVE = "Save";
  private static final String DISCARD = "Don't Save";
  private static final String SAVE_AS = "Save As…";
  private static final String REPLACE = "Replace";
  private static final String CANCEL = "Cancel";

  /** What the user wants done with background work, on closing the editor that waits for it. */
  protected enum Parting {
    STAY,
    SAVE_RESULT,
    DROP_RESULT
  }

  private Recovery recovery;
  private DiskWatch watch;

  /** The file as it was last read or written. */
  private Stamp stamp;

  /** Whether the content differs from the file for a reason that no undo can mend. */
  private boolean detached;

  private long changes;

  /** Takes what {@link Editors} read from the file. */
  protected abstract void adopt(Object content);

  protected abstract Snapshot snapshot();

  /** Whether the content differs from what it was at first, or at the last {@link #markSaved}. */
  protected abstract boolean isEdited();

  protected abstract void markSaved();

  /** Enters into the content whatever is still being typed, before a save. */
  protected void finishEditing() {
    // Most editors take each keystroke at once.
  }

  /** Whether background work has yet to deliver a result, which closing would lose. */
  protected boolean awaitsResult() {
    return false;
  }

  /** Asks what is to become of that work. A result that is to be saved is then in the content. */
  protected Parting askAboutResult() {
    return Parting.DROP_RESULT;
  }

  /** Subclasses call this after each change of their content. */
  protected final void contentChanged() {
    changes++;
    dirtinessChanged();
  }

  @Override
  public final void init(IEditorSite site, IEditorInput input) {
    FileInput read = (FileInput) input;
    setSite(site);
    setInput(read);
    setPartName(read.getName());
    stamp = read.stamp;
    detached = read.recovered != null;
    adopt(read.content);
    recovery = new Recovery(this, read.recovered);
    watch = new DiskWatch(this);
  }

  public final Path file() {
    return input().file;
  }

  /** Follows the file to the place where it was moved. */
  public final void movedTo(Path file) {
    setInputWithNotify(new FileInput(file, input().content, stamp, null));
    setPartName(input().getName());
    firePropertyChange(PROP_TITLE);
    dirtinessChanged();
  }

  /** A result that is still to come counts, since the platform asks only before it closes these. */
  @Override
  public final boolean isDirty() {
    return hasUnsavedChanges() || awaitsResult();
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!save());
  }

  @Override
  public final void doSaveAs() {
    saveAs();
  }

  @Override
  public final int promptToSaveOnClose() {
    getSite().getPage().bringToTop(this);
    Parting parting = awaitsResult() ? askAboutResult() : Parting.DROP_RESULT;
    if (parting == Parting.STAY) {
      return ISaveablePart2.CANCEL;
    }
    if (!hasUnsavedChanges()) {
      return NO;
    }
    if (parting == Parting.SAVE_RESULT) {
      return save() ? NO : ISaveablePart2.CANCEL;
    }
    String question = "Save your changes to " + getPartName() + "?";
    return switch (Prompts.ask(shell(), "Unsaved Changes", question, SAVE, DISCARD, CANCEL)) {
      // Saving here, and not when the workbench gets round to it, lets a failure stop the closing.
      case SAVE -> save() ? NO : ISaveablePart2.CANCEL;
      case DISCARD -> NO;
      default -> ISaveablePart2.CANCEL;
    };
  }

  /** Writes to a file, which the editor then belongs to. Returns whether the work is on disk. */
  public final boolean saveTo(Path file) {
    if (Editors.find(getSite().getPage(), file).filter(other -> other != this).isPresent()) {
      return offerAnotherPlace(file, "it is open in another tab");
    }
    finishEditing();
    Snapshot snapshot = snapshot();
    long written = changes;
    try {
      stamp =
          Waiting.get(
              "Saving " + file.getFileName(),
              monitor -> {
                snapshot.writeTo(file);
                return Stamp.of(file);
              });
    } catch (InputException failure) {
      return offerAnotherPlace(file, failure.getMessage());
    }
    // A background job may have delivered its result while the file was written.
    detached = changes != written;
    markSaved();
    movedTo(file);
    Projects.refreshLater();
    return true;
  }

  @Override
  public void dispose() {
    watch.stop();
    recovery.stop();
    super.dispose();
  }

  final boolean hasUnsavedChanges() {
    return detached || isEdited();
  }

  final Stamp stamp() {
    return stamp;
  }

  /** Goes on with content that the file no longer holds. */
  final void detach() {
    detached = true;
    dirtinessChanged();
  }

  /** Shows the file afresh. If it has become unreadable, the editor keeps what it has. */
  final void reload() {
    IWorkbenchPage page = getSite().getPage();
    Optional<FileInput> fresh = Editors.read(page, file(), null);
    if (fresh.isPresent()) {
      Editors.show(page, fresh.get());
      page.closeEditor(this, false);
    } else {
      detach();
    }
  }

  private boolean save() {
    Stamp now = Stamp.of(file());
    if (now.equals(stamp) || now.equals(Stamp.MISSING)) {
      return saveTo(file());
    }
    String question =
        "%s has changed on disk since you opened it. Replace it with your version?"
            .formatted(getPartName());
    return switch (Prompts.ask(shell(), "File Changed", question, SAVE_AS, REPLACE, CANCEL)) {
      case SAVE_AS -> saveAs();
      case REPLACE -> saveTo(file());
      default -> false;
    };
  }

  private boolean saveAs() {
    return FileChooser.save(shell(), "Save As", file()).map(this::saveTo).orElse(false);
  }

  private boolean offerAnotherPlace(Path file, String reason) {
    String message =
        "%s could not be saved: %s.\n\nNothing on disk has changed, and your work is still open."
            .formatted(file, reason.replaceFirst("\\.$", ""));
    return Prompts.ask(shell(), "Not Saved", message, SAVE_AS, CANCEL).equals(SAVE_AS) && saveAs();
  }

  private void dirtinessChanged() {
    firePropertyChange(ISaveablePart2.PROP_DIRTY);
    recovery.update();
  }

  private FileInput input() {
    return (FileInput) getEditorInput();
  }

  private Shell shell() {
    return getSite().getShell();
  }
}
