package org.thalweg.workbench.views.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Layout;
import org.thalweg.workbench.views.Page;
import org.thalweg.workbench.views.Staleness;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Notice;
import org.thalweg.workbench.views.common.Phrases;

/**
 * A table whose rows stand for objects of the plan, and share their selection.
 *
 * @param <T> the kind of row
 */
abstract class TablePage<T> implements Page {
  final PlanDocument document;
  final SortedTable<T> table;
  private final Function<PlanDocument, List<Column<T>>> columns;
  private final Notice notice;
  private final IAction copy;
  private final IAction copyAll;
  private final IAction selectAll;
  private List<? extends EObject> followed = List.of();

  TablePage(
      Composite parent, PlanDocument document, Function<PlanDocument, List<Column<T>>> columns) {
    this.columns = columns;
    this.document = document;
    notice = new Notice(parent, Icon.WARNING);
    table = new SortedTable<>(parent, columns.apply(document));
    Table control = table.control();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    control.addListener(SWT.Selection, event -> publishSelection());
    control.addListener(SWT.DefaultSelection, event -> goToSelection());
    copy = Actions.of("&Copy", table::copy);
    copyAll = Actions.of("Copy Whole &Table", Icon.COPY, table::copyAll);
    copyAll.setToolTipText("Copy the whole table, for a spreadsheet");
    selectAll =
        Actions.of(
            "Select &All",
            () -> {
              control.selectAll();
              publishSelection();
            });
    MenuManager menu = new MenuManager();
    List.of(Actions.of("&Show on Plan", this::goToSelection), copy, copyAll, selectAll)
        .forEach(menu::add);
    control.setMenu(menu.createContextMenu(control));
  }

  abstract List<T> rows(Layout layout);

  abstract List<? extends EObject> subjects(T row);

  /** What to say while there is a plan but no row. */
  abstract String withoutRows();

  /** A warning above the table, or nothing. */
  String caveat() {
    return Staleness.of(document);
  }

  void reveal(List<T> rows) {
    document.reveal(subjectsOf(rows));
  }

  @Override
  public final void showPlan() {
    notice.say(caveat());
    table.setColumns(columns.apply(document));
    table.setRows(document.alternative().map(shown -> rows(shown.getLayout())).orElse(List.of()));
    followSelection();
  }

  @Override
  public final void showSelection() {
    if (!document.selection().equals(followed)) {
      followSelection();
    }
  }

  @Override
  public final Optional<String> emptiness() {
    if (document.alternative().isEmpty()) {
      return Optional.of(Phrases.NO_PLAN);
    }
    return table.control().getItemCount() == 0 ? Optional.of(withoutRows()) : Optional.empty();
  }

  @Override
  public final List<IAction> tools() {
    return List.of(copyAll);
  }

  @Override
  public final Map<String, Runnable> commands() {
    return Map.of(
        IWorkbenchCommandConstants.EDIT_COPY,
        copy::run,
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        selectAll::run);
  }

  private void followSelection() {
    followed = document.selection();
    Set<EObject> selected = new HashSet<>(followed);
    table.select(row -> subjects(row).stream().anyMatch(selected::contains));
  }

  private void publishSelection() {
    document.select(subjectsOf(table.selection()));
    followed = document.selection();
  }

  private void goToSelection() {
    publishSelection();
    reveal(table.selection());
  }

  private List<EObject> subjectsOf(List<T> rows) {
    return rows.stream().<EObject>flatMap(row -> subjects(row).stream()).toList();
  }
}
