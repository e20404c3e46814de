package org.thalweg.workbench.alternatives;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Site;
import org.thalweg.workbench.compare.CompareHandler;
import org.thalweg.workbench.files.FileEditor;
import org.thalweg.workbench.ui.Icons;
import org.thalweg.workbench.views.DocumentView;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Phrases;
import org.thalweg.workbench.views.tables.Column;
import org.thalweg.workbench.views.tables.SortedTable;

/** The alternatives of the active file, with what made each. Selecting one shows it. */
public final class AlternativesView extends DocumentView {
  public static final String ID = "org.thalweg.workbench.views.alternatives";

  private static final int LONGEST_NAME = 60;

  public AlternativesView() {
    super("its alternatives");
  }

  @Override
  protected Page createPage(Composite parent, PlanDocument document) {
    return new Listing(parent, document);
  }

  private static List<Column<Alternative>> columns(PlanDocument document) {
    boolean oneCurrency =
        document.site().getAlternatives().stream()
            .map(each -> RuleSets.moneyOf(each).symbol())
            .allMatch(document.money().symbol()::equals);
    return List.of(
        new Column.Textual<>("Id", Alternative::getId),
        new Column.Textual<>("Name", each -> Phrases.shorten(each.getName(), LONGEST_NAME)),
        new Column.Textual<>("State", AlternativesView::state),
        new Column.Numeric<>(
            "Cost",
            oneCurrency ? document.money() : Unit.COUNT,
            each -> each.getDesign() == null ? Double.NaN : each.getDesign().getCost()),
        new Column.Textual<>("Rules", Alternative::getRules),
        new Column.Textual<>("Seed", Provenance::seed),
        new Column.Textual<>("Settings", Provenance::otherSettings),
        new Column.Textual<>("Solvers", Provenance::solvers),
        new Column.Textual<>("Notes", each -> Phrases.shorten(each.getNotes(), 2 * LONGEST_NAME)));
  }

  private static String state(Alternative alternative) {
    Design design = alternative.getDesign();
    boolean baseline =
        alternative.eContainer() instanceof Site site && site.getBaseline() == alternative;
    return Stream.of(
            baseline ? "Baseline" : "",
            alternative.isEdited() ? "Edited" : "As solved",
            design == null ? "No design" : design.isStale() ? "Stale design" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private final class Listing implements Page {
    private final PlanDocument document;
    private final SortedTable<Alternative> table;

    Listing(Composite parent, PlanDocument document) {
      this.document = document;
      table = new SortedTable<>(parent, columns(document));
      Table control = table.control();
      GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
      control.addListener(SWT.Selection, event -> showSelected());
      control.addListener(SWT.DefaultSelection, event -> run(AlternativeCommand.DESCRIBE));
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.keyCode == SWT.F2) {
              run(AlternativeCommand.DESCRIBE);
            } else if (event.keyCode == SWT.DEL) {
              delete();
            }
          });
      MenuManager menu = new MenuManager();
      menu.setRemoveAllWhenShown(true);
      menu.addMenuListener(shown -> fill(menu));
      control.setMenu(menu.createContextMenu(control));
    }

    @Override
    public void showPlan() {
      List<Alternative> selected = table.selection();
      List<Alternative> shown = document.alternative().stream().toList();
      table.setColumns(columns(document));
      table.setRows(document.site().getAlternatives());
      table.select((selected.containsAll(shown) ? selected : shown)::contains);
    }

    @Override
    public void showSelection() {
      // The selection of manholes and pipes has no bearing on this list.
    }

    @Override
    public Optional<String> emptiness() {
      return document.alternative().isEmpty() ? Optional.of(Phrases.NO_PLAN) : Optional.empty();
    }

    @Override
    public List<IAction> tools() {
      IAction generate =
          Actions.of("&Generate Alternatives…", () -> run(AlternativeCommand.GENERATE));
      generate.setImageDescriptor(Icons.named("generate"));
      IAction compare = Actions.of("&Compare…", this::compare);
      compare.setImageDescriptor(Icons.named("compare"));
      return List.of(generate, compare);
    }

    @Override
    public Map<String, Runnable> commands() {
      return Map.of(
          IWorkbenchCommandConstants.EDIT_COPY, table::copy,
          IWorkbenchCommandConstants.EDIT_SELECT_ALL, table.control()::selectAll,
          IWorkbenchCommandConstants.EDIT_DELETE, this::delete);
    }

    private void fill(MenuManager menu) {
      menu.add(action("Name and &Notes…", AlternativeCommand.DESCRIBE));
      menu.add(action("D&uplicate", AlternativeCommand.DUPLICATE));
      menu.add(action("Mark as &Baseline", AlternativeCommand.BASELINE));
      menu.add(action("&Run Again", AlternativeCommand.RUN_AGAIN));
      menu.add(Actions.of("&Delete", this::delete));
      menu.add(new Separator());
      tools().forEach(menu::add);
    }

    private IAction action(String text, AlternativeCommand command) {
      IAction action = Actions.of(text, () -> run(command));
      action.setEnabled(table.selection().size() == 1 && command.appliesTo(document));
      return action;
    }

    private void run(AlternativeCommand command) {
      showSelected();
      if (command.appliesTo(document)) {
        command.run(getSite().getShell(), document);
      }
    }

    private void compare() {
      IWorkbenchPage page = getSite().getPage();
      if (page.getActiveEditor() instanceof FileEditor editor) {
        CompareHandler.compare(page, editor.file(), selected());
      }
    }

    private void delete() {
      AlternativeCommand.delete(document, selected());
    }

    private void showSelected() {
      if (selected().size() == 1) {
        document.show(selected().get(0));
      }
    }

    /** The rows follow the model a moment late, so one may stand for what is gone. */
    private List<Alternative> selected() {
      return table.selection().stream()
          .filter(document.site().getAlternatives()::contains)
          .toList();
    }
  }
}
