package org.thalweg.workbench.explorer;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.Projects;

/** Projects and what they hold: plans, then folders, then other files. Dot files are hidden. */
@NonNullByDefault({})
final class ResourceTree implements ITreeContentProvider {
  private static final Comparator<IResource> ORDER =
      Comparator.comparingInt(ResourceTree::rank)
          .thenComparing(IResource::getName, String.CASE_INSENSITIVE_ORDER);

  @Override
  public Object[] getElements(Object root) {
    return getChildren(root);
  }

  @Override
  public Object[] getChildren(Object parent) {
    try {
      return parent instanceof IContainer container
          ? Arrays.stream(container.members())
              .filter(member -> !member.getName().startsWith("."))
              .sorted(ORDER)
              .toArray()
          : new Object[0];
    } catch (CoreException goneOrClosed) {
      return new Object[0];
    }
  }

  @Override
  public Object getParent(Object element) {
    return ((IResource) element).getParent();
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }

  private static int rank(IResource resource) {
    if (resource instanceof IContainer) {
      return 1;
    }
    return Editors.isPlan(Projects.path(resource)) ? 0 : 2;
  }
}
