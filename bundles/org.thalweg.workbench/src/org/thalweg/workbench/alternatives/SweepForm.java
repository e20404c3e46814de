package org.thalweg.workbench.alternatives;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.compare.sweep.Axis;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.SiteFrame;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.SolverCatalog;
import org.thalweg.planning.run.SolverDescriptor;
import org.thalweg.planning.run.Stage;
import org.thalweg.workbench.rules.ProjectRules;

/** The fields that say what a sweep varies. One that is left empty keeps the start's value. */
final class SweepForm {
  /** A line that can be ticked: one value of one key. */
  private record Option(String key, String value) {}

  private final PlanDocument document;
  private final Composite control;
  private final Runnable changed;
  private final Text outfalls;
  private final Map<String, Text> numbers = new LinkedHashMap<>();
  private final Table rules;
  private final Table solvers;

  SweepForm(Composite parent, PlanDocument document, Runnable changed) {
    this.document = document;
    this.changed = changed;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 8).spacing(8, 4).applyTo(control);
    Label intro = new Label(control, SWT.WRAP);
    intro.setText("One plan is made for each combination. What you leave empty stays as it is.");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(intro);
    Unit length = document.units().length();
    boolean metric = document.units() == Units.SI;
    outfalls = field("&Outfalls", "Manhole ids or x, y. Such as: OF1; MH7; OF1 + MH7");
    numbers.put(
        PlanSettings.MAX_SPACING,
        field(
            length.heading("&Manhole spacing"),
            metric ? "Such as: 50 60 70" : "Such as: 300 350 400"));
    numbers.put(
        PlanSettings.MAX_DEPTH,
        field(length.heading("Greatest &depth"), metric ? "Such as: 3.5 5" : "Such as: 12 16"));
    numbers.put(PlanSettings.SEED, field("S&eeds", "Such as: 1 2 3"));
    rules = list("&Rule sets", 6);
    RuleSets.all().forEach(set -> add(rules, set.name(), new Option(Axis.RULES, set.id())));
    ProjectRules.all()
        .forEach((file, label) -> add(rules, label, new Option(Axis.RULES, file.toString())));
    solvers = list("Sol&vers", 9);
    for (Stage<?> stage : Stage.ALL) {
      for (SolverDescriptor<?> solver : SolverCatalog.solvers(stage)) {
        add(solvers, stage.title() + ": " + solver.name(), new Option(stage.option(), solver.id()));
      }
    }
  }

  Control control() {
    return control;
  }

  /** Empty while nothing is varied. */
  Optional<Sweep> sweep() throws InputException {
    List<Axis> axes = new ArrayList<>();
    List<List<Point>> places = TypedLists.outfalls(outfalls.getText(), document);
    if (!places.isEmpty()) {
      SiteFrame frame = SiteFrame.of(document.site());
      axes.add(
          Axis.outfalls(
              places,
              at -> {
                Coordinate own = frame.toOwn(at.x(), at.y());
                return new Point(own.x, own.y);
              }));
    }
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Map.Entry<String, Text> field : numbers.entrySet()) {
      values.put(
          field.getKey(),
          TypedLists.values(field.getKey(), field.getValue().getText(), document.units()));
    }
    Stream.of(rules, solvers)
        .flatMap(list -> Stream.of(list.getItems()))
        .filter(TableItem::getChecked)
        .map(item -> (Option) item.getData())
        .forEach(
            option ->
                values.computeIfAbsent(option.key(), key -> new ArrayList<>()).add(option.value()));
    for (Map.Entry<String, List<String>> varied : values.entrySet()) {
      if (!varied.getValue().isEmpty()) {
        axes.add(Axis.of(varied.getKey(), varied.getValue()));
      }
    }
    return axes.isEmpty()
        ? Optional.empty()
        : Optional.of(Sweep.of(document.alternative().orElseThrow(), axes));
  }

  private Text field(String label, String example) {
    new Label(control, SWT.NONE).setText(label);
    Text text = new Text(control, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    new Label(control, SWT.NONE).setText(example);
    return text;
  }

  private Table list(String label, int rows) {
    Label caption = new Label(control, SWT.NONE);
    caption.setText(label);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(caption);
    Table list = new Table(control, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(SWT.DEFAULT, rows * caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(list);
    list.addListener(SWT.Selection, event -> changed.run());
    return list;
  }

  private static void add(Table list, String text, Option option) {
    TableItem item = new TableItem(list, SWT.NONE);
    item.setText(text);
    item.setData(option);
  }
}
