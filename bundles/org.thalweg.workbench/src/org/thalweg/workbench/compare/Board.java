package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thalweg.compare.table.Measure;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.Mark;
import org.thalweg.model.Identified;

/** The body of a comparison: the maps and their legend, above the table and the charts. */
final class Board {
  private final SashForm control;
  private final LinkedMaps maps;
  private final Legend legend;
  private final FigureTable figures;
  private final CTabFolder tabs;
  private final CostChart costs;
  private final TradeOffChart tradeOffs;
  private final ProfilePanel profiles;
  private final DetailTable details;
  private List<List<Mark>> differences = List.of();
  private Colouring colouring = Colouring.PLAIN;
  private boolean overlaid = true;

  Board(Composite parent, Consumer<Pick> opener) {
    control = new SashForm(parent, SWT.VERTICAL | SWT.SMOOTH);
    Composite upper = grid(control);
    maps = new LinkedMaps(upper, opener, this::selected);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(maps.control());
    legend = new Legend(upper, this::mark);
    SashForm lower = new SashForm(control, SWT.HORIZONTAL | SWT.SMOOTH);
    figures = new FigureTable(lower);
    tabs = new CTabFolder(lower, SWT.BORDER);
    Composite costPage = grid(tabs);
    costs = new CostChart(costPage);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(costs);
    Composite tradeOffPage = grid(tabs);
    tradeOffs = createTradeOffs(tradeOffPage, opener);
    profiles = new ProfilePanel(tabs, this::mark);
    details = new DetailTable(tabs);
    addTab("Costs", costPage);
    addTab("Trade-off", tradeOffPage);
    addTab("Profiles", profiles.control());
    addTab("Details", details.control());
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> mark());
    control.setWeights(56, 44);
  }

  Control control() {
    return control;
  }

  LinkedMaps maps() {
    return maps;
  }

  void show(Study study) {
    control.setRedraw(false);
    try {
      differences =
          study.members().stream()
              .map(member -> study.changes(member).stream().map(ChangeMarks::of).toList())
              .toList();
      maps.show(study);
      figures.show(study);
      costs.show(study);
      tradeOffs.show(study);
      profiles.show(study.members());
      details.show(study);
      restyle();
    } finally {
      control.setRedraw(true);
    }
  }

  void colourBy(Colouring next) {
    colouring = next;
    restyle();
  }

  void overlay(boolean shown) {
    overlaid = shown;
    restyle();
  }

  void copyFigures() {
    figures.copy();
  }

  /** Copies the details if they have the focus, and otherwise the figures. */
  void copy() {
    if (details.control().isFocusControl()) {
      details.copy();
    } else {
      figures.copy();
    }
  }

  private void selected(List<Identified> parts) {
    profiles.select(parts);
  }

  private void restyle() {
    if (maps.canvases().isEmpty()) {
      return;
    }
    maps.colourBy(colouring);
    mark();
    Set<Mark.Kind> kinds = EnumSet.noneOf(Mark.Kind.class);
    differences.forEach(marks -> marks.forEach(mark -> kinds.add(mark.kind())));
    legend.show(
        maps.canvases().stream().map(PlanCanvas::scene).toList(),
        overlaid ? Optional.of(kinds) : Optional.empty());
  }

  private void mark() {
    boolean routed = tabs.getSelection().getControl() == profiles.control();
    for (int i = 0; i < differences.size(); i++) {
      List<Mark> marks = new ArrayList<>();
      if (routed && !profiles.courses().isEmpty()) {
        marks.addAll(profiles.courses().get(i).marks());
      }
      if (overlaid) {
        differences.get(i).stream().filter(legend::shows).forEach(marks::add);
      }
      maps.canvases().get(i).scene().setMarks(marks);
    }
  }

  private static TradeOffChart createTradeOffs(Composite page, Consumer<Pick> opener) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(row);
    TradeOffChart chart = new TradeOffChart(page, opener);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    new Chooser<Measure>(row, "Cost against", chart::plotAgainst)
        .offer(Measure.TRADE_OFFS, Measure::title, Measure.TRADE_OFFS.get(0));
    new Label(row, SWT.NONE).setText("Click a point to open its plan.");
    return chart;
  }

  private static Composite grid(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(grid);
    return grid;
  }

  private void addTab(String title, Control page) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
  }
}
