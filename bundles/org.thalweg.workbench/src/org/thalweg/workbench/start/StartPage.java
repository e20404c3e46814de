package org.thalweg.workbench.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.thalweg.workbench.ui.Commands;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.ui.UnsavedEditor;

/** The ways to begin. It fills the editor area whenever no file is open. */
@NonNullByDefault({})
public final class StartPage extends UnsavedEditor {
  public static final String ID = "org.thalweg.workbench.startPage";

  private Composite offers;

  public static void showWheneverEmpty(IWorkbenchPage page) {
    Shell window = page.getWorkbenchWindow().getShell();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partClosed(IWorkbenchPartReference part) {
            Display.getCurrent()
                .asyncExec(
                    () -> {
                      if (!window.isDisposed() && !PlatformUI.getWorkbench().isClosing()) {
                        update(page);
                      }
                    });
          }

          @Override
          public void partOpened(IWorkbenchPartReference part) {
            partClosed(part);
          }
        });
    update(page);
  }

  private static void update(IWorkbenchPage page) {

    int editors = page.getEditorReferences().length;
    if (editors > 1) {
      page.closeEditors(page.findEditors(null, ID, IWorkbenchPage.MATCH_ID), false);
    } else if (editors == 0) {
      try {
        page.openEditor(new StartInput(), ID);
      } catch (PartInitException fault) {
        throw new IllegalStateException(fault);
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    offers = new Composite(area, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(offers);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 12).applyTo(offers);
    GridDataFactory heading =
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.CENTER, SWT.CENTER);
    Label logo = new Label(offers, SWT.NONE);
    logo.setImage(Icons.image("thalweg-64", logo));
    heading.applyTo(logo);
    Label title = new Label(offers, SWT.NONE);
    title.setText("From a street drawing to a checked sewer plan");
    title.setFont(
        JFaceResources.managerFor(title)
            .create(FontDescriptor.createFrom(title.getFont()).increaseHeight(5)));
    heading.applyTo(title);
    heading.applyTo(new Label(offers, SWT.NONE));
    offer(
        "New Project…",
        "new-project",
        Commands.NEW_PROJECT,
        "Plan a site from your own drawing and terrain.");
    offer(
        "Open the Example",
        "streets",
        Commands.EXAMPLE,
        "Try the tools on Riverside, a small neighbourhood.");
    offer("Open Plan…", "open", Commands.OPEN, "Go on with a .sewer file from any folder.");
  }

  private void offer(String label, String icon, String command, String explanation) {
    Button button = new Button(offers, SWT.PUSH | SWT.LEFT);
    button.setText(label);
    button.setImage(Icons.image(icon, button));
    button.addListener(
        SWT.Selection, event -> Commands.run(getSite().getWorkbenchWindow(), command));
    GridDataFactory.fillDefaults().applyTo(button);
    new Label(offers, SWT.NONE).setText(explanation);
  }

  @Override
  public void setFocus() {
    offers.setFocus();
  }
}
