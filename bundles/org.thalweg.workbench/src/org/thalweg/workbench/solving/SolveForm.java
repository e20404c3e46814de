package org.thalweg.workbench.solving;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.units.Units;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.Stage;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.views.common.ScrollingGrid;

/** The controls that make a {@link PlanRequest}: the mode, then a tab for each stage that runs. */
final class SolveForm {
  private static final Set<String> FOR_LAYOUT_ONLY =
      Set.of(
          PlanSettings.SEED,
          PlanSettings.CANDIDATES,
          PlanSettings.LEAVE_ROOM,
          PlanSettings.ALTERNATIVES,
          PlanSettings.TRADE_OFF);

  private final PlanRequest given;
  private final Map<Mode, Button> modes = new EnumMap<>(Mode.class);
  private final CTabFolder tabs;
  private final GeneralPanel general;
  private final PluginPanel plugins;
  private final List<StagePanel> stages = new ArrayList<>();

  SolveForm(Composite parent, PlanRequest given, Runnable changed) {
    this.given = given;
    for (Mode mode : Mode.values()) {
      Button button = new Button(parent, SWT.RADIO);
      button.setText(label(mode));
      button.setSelection(mode == given.mode());
      button.addListener(
          SWT.Selection,
          event -> {
            showTabs();
            changed.run();
          });
      modes.put(mode, button);
    }
    tabs = new CTabFolder(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).indent(0, 6).hint(1, 1).applyTo(tabs);
    general = new GeneralPanel(tabs, given, changed);
    plugins = new PluginPanel(tabs, given.settings(), changed);
    Stage.ALL.forEach(stage -> stages.add(new StagePanel(tabs, stage, given.settings(), changed)));
    showTabs();
  }

  /** Asks for the height at which every general setting is in sight, and so many pixels more. */
  void makeRoom(int width, int spare) {
    int height = ((ScrollingGrid) general.control()).grid().computeSize(width, SWT.DEFAULT).y;
    ((GridData) tabs.getLayoutData()).heightHint = height + spare;
  }

  /** A design keeps the settings that made the layout, as the record of how it was made. */
  PlanRequest request() {
    Map<String, String> settings =
        new TreeMap<>(mode() == Mode.DESIGN ? given.settings() : Map.of());
    PlanSettings.GENERAL.forEach(setting -> settings.remove(setting.id()));
    settings.putAll(general.fields().values());
    if (given.settings().containsKey(Units.SETTING)) {
      settings.put(Units.SETTING, given.settings().getOrDefault(Units.SETTING, ""));
    }
    settings.keySet().removeIf(RuleExtensions::owns);
    settings.putAll(plugins.values());
    for (StagePanel panel : running()) {
      settings.keySet().removeIf(key -> key.startsWith(panel.stage().option() + "."));
      settings.putAll(panel.values());
    }
    return new PlanRequest(mode(), general.rules(), settings);
  }

  /** Why the request cannot be run. */
  Optional<String> fault() {
    return general
        .fault()
        .or(plugins::fault)
        .or(() -> running().stream().flatMap(panel -> panel.fault().stream()).findFirst());
  }

  /** What is missing from the choices, and why. */
  List<String> warnings() {
    return Stream.of(
            running().stream().flatMap(panel -> panel.absence().stream()).toList(),
            general.warning().stream().toList(),
            plugins.absences(),
            SolverCatalog.problems(),
            RuleExtensions.problems(),
            RuleSets.faults())
        .flatMap(List::stream)
        .toList();
  }

  private static String label(Mode mode) {
    return switch (mode) {
      case REPLAN -> "&Plan again: replace this layout, keeping its outfalls and what is locked";
      case NEW_ALTERNATIVE -> "Plan a &new alternative: as above, but keep this one too";
      case DESIGN -> "&Design only: keep the layout, and find its sizes and levels";
    };
  }

  private Mode mode() {
    return Stream.of(Mode.values())
        .filter(mode -> modes.containsKey(mode) && modes.get(mode).getSelection())
        .findFirst()
        .orElse(given.mode());
  }

  private List<StagePanel> running() {
    return stages.stream()
        .filter(panel -> mode() != Mode.DESIGN || panel.stage().equals(Stage.DESIGN))
        .toList();
  }

  private void showTabs() {
    general.fields().enable(key -> mode() != Mode.DESIGN || !FOR_LAYOUT_ONLY.contains(key));
    if (tabs.getItemCount() != running().size() + (plugins.isEmpty() ? 1 : 2)) {
      List.of(tabs.getItems()).forEach(CTabItem::dispose);
      addTab("General", general.control());
      running().forEach(panel -> addTab(panel.stage().title(), panel));
      if (!plugins.isEmpty()) {
        addTab("Plug-ins", plugins.control());
      }
      tabs.setSelection(0);
    }
  }

  private void addTab(String title, Control control) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(control);
  }
}
