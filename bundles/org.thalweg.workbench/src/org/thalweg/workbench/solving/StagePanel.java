package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.engineering.units.Units;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.Stage;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The solvers of one stage, beside the description and the settings of the chosen one. */
final class StagePanel extends Composite {
  private static final int LIST_WIDTH = 250;

  private record Option(SolverDescriptor<?> solver, ScrollingGrid page, SettingFields fields) {}

  private final Stage<?> stage;
  private final String recorded;
  private final Table list;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final List<Option> options = new ArrayList<>();
  private int chosen;

  StagePanel(Composite parent, Stage<?> stage, Map<String, String> given, Runnable changed) {
    super(parent, SWT.NONE);
    this.stage = stage;
    recorded = given.getOrDefault(stage.option(), "");
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(this);
    list = new Table(this, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(false, true).hint(LIST_WIDTH, 1).applyTo(list);
    pages = new Composite(this, SWT.NONE);
    pages.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pages);
    for (SolverDescriptor<?> solver : SolverCatalog.solvers(stage)) {
      boolean wasUsed = recorded.isEmpty() ? options.isEmpty() : solver.id().equals(recorded);
      chosen = wasUsed ? options.size() : chosen;
      addOption(solver, wasUsed ? given : Map.of(), changed);
    }
    list.addListener(
        SWT.Selection,
        event -> {
          chosen = list.getSelectionIndex() < 0 ? chosen : list.getSelectionIndex();
          showChosen();
          changed.run();
        });
    showChosen();
  }

  Stage<?> stage() {
    return stage;
  }

  /** The id of the chosen solver, and its settings. */
  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    option()
        .ifPresent(
            option -> {
              values.put(stage.option(), option.solver().id());
              values.putAll(option.fields().values());
            });
    return values;
  }

  Optional<String> fault() {
    return option()
        .map(option -> option.fields().fault())
        .orElse(Optional.of("No solver is installed."))
        .map(fault -> stage.title() + ": " + fault);
  }

  /** A warning if the solver that made the alternative is not installed. */
  Optional<String> absence() {
    return recorded.isEmpty() || options.stream().anyMatch(o -> o.solver().id().equals(recorded))
        ? Optional.empty()
        : Optional.of(
            "%s: \"%s\" is not installed, so another solver is chosen."
                .formatted(stage.title(), recorded));
  }

  private Optional<Option> option() {
    return options.isEmpty() ? Optional.empty() : Optional.of(options.get(chosen));
  }

  private void addOption(SolverDescriptor<?> solver, Map<String, String> given, Runnable changed) {
    new TableItem(list, SWT.NONE).setText(solver.name() + (options.isEmpty() ? " (default)" : ""));
    ScrollingGrid page = new ScrollingGrid(pages);
    SettingFields.paragraph(page.grid(), solver.description(), 3);
    SettingFields fields = new SettingFields(page.grid(), given, Units.SI, changed);
    solver.settings().forEach(setting -> fields.add(solver.key(setting), setting));
    String origin = "\"%s\", from %s.".formatted(solver.id(), solver.bundle());
    SettingFields.paragraph(page.grid(), origin, 3).setEnabled(false);
    options.add(new Option(solver, page, fields));
  }

  private void showChosen() {
    list.select(chosen);
    option().ifPresent(option -> stack.topControl = option.page());
    pages.layout();
  }
}
