package org.thalweg.workbench.explorer;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.SimpleHandler;

/** The workspace's projects and their files. It keeps the active editor's file selected. */
@NonNullByDefault({})
public final class ProjectExplorer extends ViewPart implements IPartListener2 {
  public static final String ID = "org.thalweg.workbench.explorer";

  private final Display display = Display.getCurrent();
  private final IResourceChangeListener changes = event -> display.asyncExec(this::refresh);
  private TreeViewer tree;

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.MULTI);
    ResourceManager images = JFaceResources.managerFor(tree.getTree());
    tree.setContentProvider(new ResourceTree());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> ((IResource) element).getName(),
            element -> images.create(Icons.named(FileKind.of((IResource) element).icon))));
    tree.setInput(Projects.root());
    tree.addOpenListener(event -> selection().forEach(this::open));
    getSite().setSelectionProvider(tree);
    MenuManager menu = new MenuManager();
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    getSite().registerContextMenu(menu, tree);
    getSite().getService(IContextService.class).activateContext(ID);
    handleCommands();
    Projects.root()
        .getWorkspace()
        .addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    getSite().getPage().addPartListener(this);
    // Other programs change the projects while this window is in the background.
    Shell window = getSite().getShell();
    Listener returned = event -> Projects.refreshLater();
    window.addListener(SWT.Activate, returned);
    parent.addDisposeListener(event -> window.removeListener(SWT.Activate, returned));
    Projects.refreshLater();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof FileEditor) {
      selectEditedFile();
    }
  }

  @Override
  public void setFocus() {
    tree.getTree().setFocus();
  }

  @Override
  public void dispose() {
    Projects.root().getWorkspace().removeResourceChangeListener(changes);
    getSite().getPage().removePartListener(this);
    super.dispose();
  }

  /** The selected project or folder, or the one that holds the selected file. */
  public Optional<IContainer> container() {
    return selection().stream()
        .findFirst()
        .map(first -> first instanceof IContainer container ? container : first.getParent());
  }

  private void handleCommands() {
    ResourceActions actions = new ResourceActions(getSite().getPage());
    Predicate<List<IResource>> one = selected -> selected.size() == 1;
    Predicate<List<IResource>> oneFile = one.and(selected -> selected.get(0) instanceof IFile);
    handle(ID + ".open", oneFile, selected -> open(selected.get(0)));
    handle(
        ID + ".openAsText",
        oneFile.and(selected -> !FileKind.of(selected.get(0)).opensHere),
        selected -> Editors.open(getSite().getPage(), Projects.path(selected.get(0))));
    handle(ID + ".openWithSystem", one, selected -> openWithSystem(selected.get(0)));
    handle(ID + ".newFolder", one, selected -> container().ifPresent(actions::newFolder));
    handle(ID + ".newFile", one, selected -> container().ifPresent(actions::newFile));
    handle(
        IWorkbenchCommandConstants.FILE_RENAME, one, selected -> actions.rename(selected.get(0)));
    handle(
        IWorkbenchCommandConstants.EDIT_DELETE, selected -> !selected.isEmpty(), actions::delete);
    handle(
        IWorkbenchCommandConstants.FILE_REFRESH,
        selected -> true,
        selected -> Projects.refreshLater());
  }

  private void handle(
      String command, Predicate<List<IResource>> applies, Consumer<List<IResource>> work) {
    SimpleHandler handler =
        new SimpleHandler(() -> work.accept(selection()), () -> applies.test(selection()));
    getSite().getService(IHandlerService.class).activateHandler(command, handler);
  }

  private List<IResource> selection() {
    return Arrays.stream(tree.getStructuredSelection().toArray())
        .map(IResource.class::cast)
        .toList();
  }

  private void open(IResource resource) {
    if (resource instanceof IContainer) {
      tree.setExpandedState(resource, !tree.getExpandedState(resource));
    } else if (FileKind.of(resource).opensHere) {
      Editors.open(getSite().getPage(), Projects.path(resource));
    } else {
      openWithSystem(resource);
    }
  }

  private void openWithSystem(IResource resource) {
    Editors.openWithSystem(getSite().getShell(), Projects.path(resource));
  }

  private void refresh() {
    if (!tree.getTree().isDisposed()) {
      tree.refresh();
      if (selection().isEmpty()) {
        selectEditedFile();
      }
    }
  }

  private void selectEditedFile() {
    if (getSite().getPage().getActiveEditor() instanceof FileEditor editor) {
      Path path = editor.file();
      IFile file = Projects.root().getFileForLocation(IPath.fromPath(path));
      if (file != null) {
        tree.setSelection(new StructuredSelection(file), true);
      }
    }
  }
}
