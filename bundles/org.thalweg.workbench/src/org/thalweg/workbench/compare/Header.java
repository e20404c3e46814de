package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Icon;

/** The controls above a comparison. They wrap to a second line in a narrow window. */
final class Header {
  private static final double ZOOM_STEP = 1.5;
  private static final int WIDE = 190;
  private static final int NARROW = 120;

  private final Composite control;
  private final Chooser<Member> baseline;
  private final Chooser<Optional<RuleSet>> rules;
  private final Button export;

  Header(Composite parent, ComparisonEditor editor, Board board) {
    control = new Composite(parent, SWT.NONE);
    control.moveAbove(null);
    RowLayoutFactory.fillDefaults().margins(4, 2).spacing(10).center(true).applyTo(control);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(control);
    button("Choose Plans…", editor::choosePlans);
    baseline =
        new Chooser<Member>(pair(), "Baseline", member -> editor.setBaseline(member.pick()))
            .sized(WIDE);
    rules = new Chooser<Optional<RuleSet>>(pair(), "Price under", editor::setRules).sized(WIDE);
    new Chooser<Colouring>(pair(), "Colour by", board::colourBy)
        .sized(NARROW)
        .offer(List.of(Colouring.values()), Colouring::title, Colouring.PLAIN);
    Button overlay = new Button(control, SWT.CHECK);
    overlay.setText("Differences");
    overlay.setToolTipText("Mark on each map how it differs from the baseline");
    overlay.setSelection(true);
    overlay.addListener(SWT.Selection, event -> board.overlay(overlay.getSelection()));
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(Actions.of("Zoom In", Icon.ZOOM_IN, () -> board.maps().zoom(ZOOM_STEP)));
    tools.add(Actions.of("Zoom Out", Icon.ZOOM_OUT, () -> board.maps().zoom(1 / ZOOM_STEP)));
    tools.add(Actions.of("Zoom to Fit", Icon.FIT, board.maps()::zoomToFit));
    tools.add(Actions.of("Copy the table, for a spreadsheet", Icon.COPY, board::copyFigures));
    tools.createControl(control).addDisposeListener(event -> tools.dispose());
    export = button("Export Report…", editor::exportReport);
  }

  /** The study is empty while there is nothing to show. */
  void show(Optional<Study> study, Optional<RuleSet> imposed) {
    study.ifPresent(shown -> baseline.offer(shown.members(), Member::label, shown.baseline()));
    export.setEnabled(study.isPresent());
    Map<String, RuleSet> sets = new LinkedHashMap<>();
    RuleSets.all().forEach(set -> sets.put(set.id(), set));
    study.stream()
        .flatMap(shown -> shown.members().stream())
        .flatMap(member -> statedRules(member).stream())
        .forEach(own -> sets.putIfAbsent(own.id(), own));
    imposed.ifPresent(set -> sets.put(set.id(), set));
    List<Optional<RuleSet>> choices = new ArrayList<>(List.of(Optional.empty()));
    sets.values().forEach(set -> choices.add(Optional.of(set)));
    rules.offer(choices, set -> set.map(RuleSet::name).orElse("Each plan's own rules"), imposed);
  }

  /** Without the plan's own settings. Rules from a file are on offer only through such a plan. */
  private static Optional<RuleSet> statedRules(Member member) {
    try {
      return Optional.of(RuleSource.of(member.alternative()).rules());
    } catch (InputException missing) {
      return Optional.empty();
    }
  }

  private Composite pair() {
    Composite pair = new Composite(control, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
    return pair;
  }

  private Button button(String text, Runnable work) {
    Button button = new Button(control, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }
}
