package org.thalweg.workbench.compare;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.alternatives.Names;
import org.thalweg.workbench.files.Editors;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.ui.FileChooser;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.ui.Waiting;
import org.thalweg.workbench.views.common.Phrases;

/** Asks which alternatives to compare, among those of some files and any that the user adds. */
@NonNullByDefault({})
final class PickDialog extends Dialog {
  private static final int ADD_FILE = IDialogConstants.CLIENT_ID;
  private static final int LONGEST_NAME = 50;

  private final IWorkbenchPage page;
  private final Map<Path, Site> sites = new LinkedHashMap<>();
  private List<Pick> picks;
  private Table table;
  private Label hint;

  private PickDialog(IWorkbenchPage page) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
  }

  /**
   * Offers the given files, and then the other open ones. Empty if the user cancels.
   *
   * @param ticked what is chosen at first; if nothing, the first few of the given files
   */
  static Optional<List<Pick>> ask(IWorkbenchPage page, List<Path> files, List<Pick> ticked) {
    PickDialog dialog = new PickDialog(page);
    files.forEach(dialog::read);
    dialog.picks = ticked.isEmpty() ? dialog.proposal() : ticked;
    Editors.all(page).stream().map(FileEditor::file).filter(Editors::isPlan).forEach(dialog::read);
    return dialog.open() == OK ? Optional.of(dialog.picks) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare Alternatives");
    Composite area = (Composite) super.createDialogArea(parent);
    table = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : List.of("Alternative", "File", "Rules", "Cost", "")) {
      new TableColumn(table, heading.equals("Cost") ? SWT.RIGHT : SWT.LEFT).setText(heading);
    }
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(96), convertHeightInCharsToPixels(15))
        .applyTo(table);
    table.addListener(SWT.Selection, event -> readTicks());
    hint = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(hint);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, ADD_FILE, "Add &File…", false);
    createButton(parent, IDialogConstants.OK_ID, "&Compare", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    fill();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == ADD_FILE) {
      FileChooser.open(getShell(), "Add File", "Sewer plans", List.of("sewer"))
          .ifPresent(this::read);
      fill();
    } else {
      super.buttonPressed(button);
    }
  }

  private void read(Path given) {
    Path file = given.toAbsolutePath().normalize();
    if (sites.containsKey(file)) {
      return;
    }
    try {
      Optional<PlanDocument> open = Sources.document(page, file);
      sites.put(
          file,
          open.isPresent()
              ? open.get().site()
              : Waiting.get("Reading " + file.getFileName(), monitor -> SewerFile.load(file)));
    } catch (InputException refusal) {
      Prompts.error(
          getShell() == null ? getParentShell() : getShell(), "Cannot Open", refusal.getMessage());
    }
  }

  /** Each file's baseline or first alternative, and then the others while there is room. */
  private List<Pick> proposal() {
    Set<Pick> proposed = new LinkedHashSet<>();
    sites.forEach(
        (file, site) ->
            Stream.concat(Stream.ofNullable(site.getBaseline()), site.getAlternatives().stream())
                .limit(1)
                .forEach(leader -> proposed.add(new Pick(file, leader.getId()))));
    sites.forEach(
        (file, site) ->
            site.getAlternatives().forEach(each -> proposed.add(new Pick(file, each.getId()))));
    return proposed.stream().limit(Pick.MOST).toList();
  }

  private void fill() {
    table.removeAll();
    sites.forEach((file, site) -> site.getAlternatives().forEach(each -> add(file, site, each)));
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    readTicks();
  }

  private void add(Path file, Site site, Alternative alternative) {
    Pick pick = new Pick(file, alternative.getId());
    Design design = alternative.getDesign();
    TableItem item = new TableItem(table, SWT.NONE);
    item.setData(pick);
    item.setChecked(picks.contains(pick));
    item.setText(
        new String[] {
          Phrases.shorten(Names.title(alternative), LONGEST_NAME)
              + (site.getBaseline() == alternative ? " (baseline)" : ""),
          Pick.fileName(file, sites.keySet()),
          alternative.getRules(),
          design == null ? "No design" : RuleSets.moneyOf(alternative).format(design.getCost())
        });
  }

  private void readTicks() {
    picks =
        Arrays.stream(table.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (Pick) item.getData())
            .toList();
    hint.setText(
        table.getItemCount() < Pick.FEWEST
            ? "Add a file, or first make more alternatives with Plan > Generate Alternatives."
            : "Tick two to four alternatives. Ticked: " + picks.size() + ".");
    getButton(IDialogConstants.OK_ID).setEnabled(Pick.canBeCompared(picks));
  }
}
