package org.thalweg.workbench.files;

import java.nio.file.Path;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A file, inside the workspace or not, with what was read from it. Reading comes before the editor
 * opens, so that it runs off the UI thread and a refused file leaves no broken tab.
 */
final class FileInput extends PlatformObject implements IEditorInput {
  final Path file;
  final Object content;
  final Stamp stamp;

  /** The copy that the content came from, if it did not come from the file. */
  final @Nullable RecoveryCopy recovered;

  FileInput(Path file, Object content, Stamp stamp, @Nullable RecoveryCopy recovered) {
    this.file = file;
    this.content = content;
    this.stamp = stamp;
    this.recovered = recovered;
  }

  @Override
  public String getName() {
    return file.getFileName().toString();
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }
}
