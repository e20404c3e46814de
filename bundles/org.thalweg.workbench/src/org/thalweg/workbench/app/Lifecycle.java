package org.thalweg.workbench.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.thalweg.plugins.Plugin;
import org.thalweg.plugins.PluginFolder;
import org.thalweg.workbench.compare.OpenComparisons;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.files.Recovery;
import org.thalweg.workbench.plugins.PluginsDialog;
import org.thalweg.workbench.start.Example;
import org.thalweg.workbench.start.StartPage;
import org.thalweg.workbench.ui.Preferences;
import org.thalweg.workbench.ui.Prompts;

/** What happens when the workbench starts and stops. */
@NonNullByDefault({})
final class Lifecycle extends WorkbenchAdvisor {
  private static final String STARTED_BEFORE = "startedBefore";
  private static final String OPEN_FILES = "openFiles";
  private static final String FRONT_FILE = "frontFile";
  private static final int RETRY_MS = 300;

  private final List<Path> named;
  private final List<Plugin> plugins = PluginFolder.ofUser().load();

  Lifecycle(List<Path> named) {
    this.named = named;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    ThemeMends.install(configurer.getWorkbench().getDisplay());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return PlanningPerspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new MainWindow(window);
  }

  @Override
  public void postStartup() {
    getWorkbenchConfigurer().getWorkbench().getDisplay().asyncExec(this::openFirstEditors);
  }

  @Override
  public boolean preShutdown() {
    Preferences.put(
        OPEN_FILES,
        Editors.all(page()).stream()
            .map(editor -> editor.file().toString())
            .collect(Collectors.joining("\n")));
    Preferences.put(
        FRONT_FILE,
        page().getActiveEditor() instanceof FileEditor front ? front.file().toString() : "");
    OpenComparisons.remember(page());
    if (getWorkbenchConfigurer().emergencyClosing()) {
      Recovery.keepAll();
    }
    return true;
  }

  @Override
  public void postShutdown() {
    Recovery.finishWriting();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException fault) {
      ILog.get().log(fault.getStatus());
    }
  }

  /** The platform only logs a bug, and the user would be left guessing why nothing happened. */
  @Override
  public void eventLoopException(Throwable bug) {
    super.eventLoopException(bug);
    IWorkbenchConfigurer workbench = getWorkbenchConfigurer();
    for (IWorkbenchWindow window : workbench.getWorkbench().getWorkbenchWindows()) {
      workbench
          .getWindowConfigurer(window)
          .getActionBarConfigurer()
          .getStatusLineManager()
          .setErrorMessage(
              "A fault in Thalweg itself was logged. Help > About Thalweg says where.");
    }
  }

  private void openFirstEditors() {
    IWorkbenchPage page = page();
    Recovery.offer(page);
    if (named.isEmpty()) {
      reopen(OPEN_FILES);
      OpenComparisons.restore(page);
      reopen(FRONT_FILE);
    }
    named.forEach(file -> Editors.open(page, file));
    new Inbox(Projects.path(Projects.root()))
        .watch(page.getWorkbenchWindow().getShell().getDisplay(), this::openHandedOver);
    StartPage.showWheneverEmpty(page);
    if (Preferences.get(STARTED_BEFORE, "").isEmpty() && named.isEmpty()) {
      Example.open(page);
    }
    Preferences.put(STARTED_BEFORE, "true");
    if (!plugins.stream().allMatch(Plugin::isInUse)) {
      new PluginsDialog(page.getWorkbenchWindow().getShell(), PluginFolder.ofUser()).open();
    }
  }

  private void reopen(String key) {
    Preferences.get(key, "")
        .lines()
        .map(Path::of)
        .filter(file -> file.toFile().isFile())
        .forEach(file -> Editors.open(page(), file));
  }

  private void openHandedOver(List<Path> files) {
    Shell window = page().getWorkbenchWindow().getShell();
    if (Prompts.isOpen(window)) {
      // A dialog must keep the keyboard, and the plan that it is about.
      window.getDisplay().timerExec(RETRY_MS, () -> openHandedOver(files));
      return;
    }
    window.setMinimized(false);
    window.forceActive();
    files.forEach(file -> Editors.open(page(), file));
  }

  private IWorkbenchPage page() {
    return getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
