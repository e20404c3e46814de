package org.thalweg.workbench.compare;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Actions;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Phrases;
import org.thalweg.workbench.views.tables.ClipboardText;

/** The figures of each plan, and beside them their differences from the baseline. */
final class FigureTable {
  private static final int PADDING = 8;
  private static final int LONGEST_HEADING = 28;
  private static final String DIFFERENCE = "Difference";

  private final Table table;
  private Optional<Comparison> shown = Optional.empty();

  FigureTable(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    MenuManager menu = new MenuManager();
    menu.add(Actions.of("&Copy Table", Icon.COPY, this::copy));
    table.setMenu(menu.createContextMenu(table));
  }

  void show(Study study) {
    Comparison comparison = study.comparison();
    shown = Optional.of(comparison);
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    new TableColumn(table, SWT.LEFT).setText("");
    for (Member member : study.members()) {
      TableColumn column = new TableColumn(table, SWT.RIGHT);
      column.setText(Prompts.literal(heading(study, member)));
      column.setToolTipText(Prompts.literal(member.appraisal().name()));
      if (!member.equals(study.baseline())) {
        new TableColumn(table, SWT.RIGHT).setText(DIFFERENCE);
      }
    }
    // GTK stretches the last column, which would carry its figures away from the others.
    new TableColumn(table, SWT.LEFT).setText("");
    for (Measure measure : comparison.measures()) {
      TableItem item = new TableItem(table, SWT.NONE);
      List<String> cells =
          cells(
              comparison,
              measure,
              measure::format,
              plan -> comparison.describeDifference(measure, plan));
      item.setText(cells.toArray(String[]::new));
      if (measure.isSum()) {
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + PADDING);
    }
  }

  /** Copies it all, with full names and plain numbers, for a spreadsheet. */
  void copy() {
    shown.ifPresent(comparison -> ClipboardText.put(table.getDisplay(), text(comparison)));
  }

  /** Where the ids tell the plans apart they are enough, since the maps above have the names. */
  private static String heading(Study study, Member member) {
    boolean byId =
        study.members().stream().map(each -> each.pick().id()).distinct().count()
            == study.members().size();
    return (byId ? member.pick().id() : Phrases.shorten(member.label(), LONGEST_HEADING))
        + (member.equals(study.baseline()) ? " (baseline)" : "");
  }

  private static String text(Comparison comparison) {
    List<String> headings = new ArrayList<>(List.of("Measure"));
    for (Appraisal plan : comparison.plans()) {
      String name = ClipboardText.asText(Phrases.oneLine(plan.name()));
      headings.addAll(
          plan == comparison.baseline()
              ? List.of(name + " (baseline)")
              : List.of(name, DIFFERENCE));
    }
    List<String> lines = new ArrayList<>(List.of(String.join("\t", headings)));
    char separator = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    for (Measure measure : comparison.measures()) {
      DoubleFunction<String> plain = value -> measure.cell(value).replace('.', separator);
      lines.add(
          String.join(
              "\t",
              cells(
                  comparison,
                  measure,
                  plain,
                  plan -> plain.apply(comparison.difference(measure, plan)))));
    }
    Stream.concat(comparison.warnings().stream(), comparison.notes().stream())
        .forEach(caveat -> lines.add(ClipboardText.asText(Phrases.oneLine(caveat))));
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  private static List<String> cells(
      Comparison comparison,
      Measure measure,
      DoubleFunction<String> figure,
      Function<Appraisal, String> difference) {
    List<String> cells = new ArrayList<>(List.of(title(comparison, measure)));
    for (Appraisal plan : comparison.plans()) {
      cells.add(figure.apply(measure.of(plan)));
      if (plan != comparison.baseline()) {
        cells.add(difference.apply(plan));
      }
    }
    return cells;
  }

  /** The table has no headings for its groups, so each row says what it is. */
  private static String title(Comparison comparison, Measure measure) {

    boolean part = !measure.equals(Measure.UPKEEP) && Measure.COST_PARTS.contains(measure);
    String title = part ? "Cost of " + measure.label().toLowerCase(Locale.ROOT) : measure.label();
    return measure.group() == Measure.Group.COST ? comparison.money().heading(title) : title;
  }
}
