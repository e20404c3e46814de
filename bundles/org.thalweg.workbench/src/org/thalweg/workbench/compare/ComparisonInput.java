package org.thalweg.workbench.compare;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.thalweg.workbench.ui.Icons;

/** What a comparison starts with. */
final class ComparisonInput extends PlatformObject implements IEditorInput {
  final Study.Request request;

  ComparisonInput(Study.Request request) {
    this.request = request;
  }

  @Override
  public String getName() {
    return "Comparison";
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
    return Icons.named("compare");
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }
}
