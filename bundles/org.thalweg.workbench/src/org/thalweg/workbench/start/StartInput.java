package org.thalweg.workbench.start;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The input of the start page, which shows no file. */
final class StartInput extends PlatformObject implements IEditorInput {
  @Override
  public String getName() {
    return "Start";
  }

  @Override
  public String getToolTipText() {
    return "";
  }

  @Override
  public boolean exists() {
    return false;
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
