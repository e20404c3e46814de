package org.thalweg.workbench.app;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.plans.PlanStatusLine;

/** The one window. Its menus and toolbar are declared in plugin.xml. */
@NonNullByDefault({})
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final Point WANTED_SIZE = new Point(1500, 950);

  /** Room for the title bar and borders, whose size the desktop tells only later. */
  private static final int FRAME = 40;

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(WANTED_SIZE.x, screen.width - FRAME),
            Math.min(WANTED_SIZE.y, screen.height - FRAME)));
    window.setTitle("Thalweg");
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new OpenDroppedFiles());
  }

  /** Takes out Quick Access, which would list the platform's commands for programmers. */
  @Override
  public void postWindowCreate() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    MUIElement quickAccess =
        window
            .getService(EModelService.class)
            .find("SearchField", window.getService(MWindow.class));
    if (quickAccess != null) {
      quickAccess.setToBeRendered(false);
    }
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      @Override
      protected void fillStatusLine(IStatusLineManager line) {
        getWindowConfigurer()
            .getWindow()
            .getPartService()
            .addPartListener(new PlanStatusLine(line));
      }
    };
  }

  private final class OpenDroppedFiles extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      // A move would have the file manager delete the file.
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
      dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
      IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
      if (event.data instanceof String[] files) {
        event.display.asyncExec(
            () -> Arrays.stream(files).forEach(file -> Editors.open(page, Path.of(file))));
      }
    }
  }
}
