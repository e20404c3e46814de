package org.thalweg.workbench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.thalweg.model.io.InputException;
import org.thalweg.plugins.Plugin;
import org.thalweg.plugins.PluginFolder;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;

/** The user's plug-ins, each with what it adds or why it is not in use. */
public final class PluginsDialog extends Dialog {
  private static final String TITLE = "Plug-ins";
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;

  private final PluginFolder folder;
  private List<Plugin> plugins = List.of();
  private @Nullable Table table;
  private @Nullable Text details;

  public PluginsDialog(Shell parent, PluginFolder folder) {
    super(parent);
    this.folder = folder;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(@Nullable Composite parent) {
    getShell().setText(TITLE);
    Control contents = super.createContents(parent);
    refresh();
    return contents;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(84);
    Label place = new Label(area, SWT.WRAP);
    place.setText(
        Prompts.literal(
            "Plug-ins are the jars in "
                + folder.path()
                + ". They run with your rights, so install only those that you trust."));
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(place);

    Table list = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    list.setHeaderVisible(true);
    addColumn(list, "Plug-in", width / 2);
    addColumn(list, "Version", width * 3 / 10);
    addColumn(list, "State", width / 6);
    list.addListener(SWT.Selection, event -> showSelection());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(8))
        .applyTo(list);
    table = list;

    Text text = new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(6)).applyTo(text);
    details = text;
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, INSTALL, "&Install…", false);
    createButton(parent, REMOVE, "&Remove", false);
    createButton(parent, CANCEL, "Close", true);
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case INSTALL ->
          FileChooser.open(getShell(), "Install a Plug-in", "Plug-ins", List.of("jar"))
              .ifPresent(this::install);
      case REMOVE -> remove(plugins.get(table().getSelectionIndex()));
      default -> super.buttonPressed(button);
    }
  }

  void install(Path jar) {
    try {
      Plugin installed = folder.install(jar);
      refresh();
      table().setSelection(plugins.indexOf(installed));
      showSelection();
    } catch (InputException fault) {
      Prompts.error(getShell(), TITLE, Objects.toString(fault.getMessage()));
    }
  }

  private void remove(Plugin plugin) {
    String question = "Delete " + plugin.file() + "? Plans that were made with it will still open.";
    if (Prompts.ask(getShell(), TITLE, question, "Delete", "Cancel").equals("Delete")) {
      try {
        folder.remove(plugin.file().getFileName().toString());
      } catch (InputException fault) {
        Prompts.error(getShell(), TITLE, Objects.toString(fault.getMessage()));
      }
      refresh();
    }
  }

  private void refresh() {
    plugins = folder.load();
    for (FileEditor editor :
        Editors.all(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage())) {
      if (editor instanceof PlanEditor plan) {
        plan.document().recheck();
      }
    }
    table().removeAll();
    for (Plugin plugin : plugins) {
      new TableItem(table(), SWT.NONE)
          .setText(
              new String[] {
                plugin.id(), plugin.version(), plugin.isInUse() ? "In use" : "Not in use"
              });
    }
    table()
        .setSelection(
            plugins.stream()
                .filter(each -> !each.isInUse())
                .findFirst()
                .map(plugins::indexOf)
                .orElse(0));
    showSelection();
  }

  private void showSelection() {
    int selected = table().getSelectionIndex();
    getButton(REMOVE).setEnabled(selected >= 0);
    Objects.requireNonNull(details)
        .setText(selected < 0 ? "No plug-in is installed." : describe(plugins.get(selected)));
  }

  private static String describe(Plugin plugin) {
    if (!plugin.isInUse()) {
      return plugin.fault();
    }
    return plugin.adds().isEmpty()
        ? "It adds nothing itself. Other plug-ins may use it."
        : String.join("\n", plugin.adds());
  }

  private Table table() {
    return Objects.requireNonNull(table);
  }

  private static void addColumn(Table table, String heading, int width) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(heading);
    column.setWidth(width);
  }
}
