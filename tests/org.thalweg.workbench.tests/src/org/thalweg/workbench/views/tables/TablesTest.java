package org.thalweg.workbench.views.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Site;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** The Manholes, Pipes and Problems views. */
class TablesTest extends OpenPlanCase {
  @Test
  void listsManholesInNaturalOrder() {
    openPlan(Plans.tee());
    Table table = table(ManholesView.ID);
    assertThat(column(table, 0)).containsExactly("MH1", "MH2", "MH3", "MH10", "OF1");
    assertThat(column(table, 2)).containsExactly("50.000", "110.000", "50.000", "140.000", "0.000");
    assertThat(column(table, 8)).containsExactly("OF1", "MH1", "MH1", "MH2", "");
  }

  @Test
  void headingsAndFiguresFollowTheUnits() {
    openPlan(Plans.tee());
    Table table = table(PipesView.ID);
    document.execute(document.edits().setUnits(Optional.of(Units.US)));
    Ui.settle();
    assertThat(table.getColumns())
        .extracting(each -> each.getText())
        .contains("Length (ft)", "Size (in)", "Flow (cfs)")
        .noneMatch(heading -> heading.matches(".*\\((m|mm|m/s|L/s|ha)\\)"));
    assertThat(column(table, 3)).containsExactly("164.04", "196.85", "131.23", "98.43");
  }

  @Test
  void coordinatesAreThoseOfTheDrawing() {
    Site inFeet = Plans.tee();
    inFeet.setSourceUnit(0.3048);
    openPlan(inFeet);
    Table table = table(ManholesView.ID);
    assertThat(table.getColumn(2).getText()).isEqualTo("X (ft)");
    assertThat(column(table, 2)).startsWith("164.042", "360.892");
    assertThat(document.coordinates().toPlane(new Coordinate(1000, 0)).x).isEqualTo(304.8);
  }

  @Test
  void sortsBothWaysAndKeepsTheSelection() {
    openPlan(Plans.tee());
    Table table = table(PipesView.ID);
    select("P2");
    table.getColumn(3).notifyListeners(SWT.Selection, new Event());
    assertThat(column(table, 3)).containsExactly("30.00", "40.00", "50.00", "60.00");
    assertThat(table.getSelectionIndices()).containsExactly(3);
    table.getColumn(3).notifyListeners(SWT.Selection, new Event());
    assertThat(column(table, 0)).containsExactly("P2", "P1", "P3", "P10");
    assertThat(table.getSelectionIndices()).containsExactly(0);
  }

  @Test
  void sharesTheSelectionBothWays() {
    openPlan(Plans.tee());
    Table table = table(ManholesView.ID);
    select("MH10", "P1", "MH2");
    assertThat(table.getSelectionIndices()).containsExactlyInAnyOrder(1, 3);
    table.setSelection(2);
    table.notifyListeners(SWT.Selection, new Event());
    assertThat(selectedIds()).containsExactly("MH3");
    table.notifyListeners(SWT.DefaultSelection, new Event());
    assertThat(revealed.contains(50, 40)).isTrue();
  }

  @Test
  void marksAStaleDesign() {
    openPlan(Plans.tee());
    assertThat(labels(show(PipesView.ID))).doesNotContain("stale");
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(100, 0)));
    assertThat(labels(show(PipesView.ID))).contains("stale");
    assertThat(column(table(PipesView.ID), 3)).containsExactly("50.00", "50.00", "40.00", "40.00");
  }

  @Test
  void copiesTheSelectedRowsUnderTheirHeadings() {
    Site site = Plans.tee();
    site.getAlternatives().get(0).getLayout().getManholes().get(0).setId("=1+1");
    openPlan(site);
    table(PipesView.ID);
    select("P1");
    run("org.eclipse.ui.edit.copy");
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    List<String> lines =
        ((String) clipboard.getContents(TextTransfer.getInstance())).lines().toList();
    clipboard.dispose();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("Id\tFrom\tTo\tLength (m)\tSize (mm)\t");
    assertThat(lines.get(1)).startsWith("P1\tMH1\t'=1+1\t50");
    assertThat(lines.get(1).split("\t", -1)).hasSameSizeAs(lines.get(0).split("\t", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+A1", "-A1", "@A1", " =A1", "\t=A1", "\"=A1\"", "007", "3-4", "1E5"})
  void textStaysTextInASpreadsheet(String text) {
    assertThat(new Column.Textual<String>("Id", id -> id).copy(text, '.')).startsWith("'");
  }

  @Test
  void copiesFiguresAsTheUsersSpreadsheetReadsThem() {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    try {
      List<Column<Double>> columns =
          List.of(
              new Column.Textual<>("Id", value -> "a\tb\n=c"),
              new Column.Numeric<>("Level", Units.SI.level(), value -> -value),
              new Column.Numeric<>("Cost", Unit.COUNT, value -> value));
      assertThat(ClipboardText.of(columns, List.of(1234.25)).lines())
          .containsExactly("Id\tLevel (m)\tCost", "a b =c\t-1234,250\t1234");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void aProblemGivesTheLimitAndLeadsToTheSpot() {
    openPlan(Plans.tee());
    assertThat(labels(show(ProblemsView.ID))).startsWith("No problems.");
    document.execute(document.edits().moveManhole(manhole("MH2"), new Coordinate(130, 0)));
    Table table = table(ProblemsView.ID);
    int row = column(table, 1).indexOf("Spacing");
    assertThat(column(table, 2).get(row)).contains("P2", "80", "70");
    table.setSelection(row);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    assertThat(selectedIds()).containsExactly("P2");
    assertThat(revealed.centre().x).isBetween(50.0, 130.0);
    select("P3");
    assertThat(table.isSelected(row)).isFalse();
    select("P2");
    assertThat(table.isSelected(row)).isTrue();
    undo();
    assertThat(labels(show(ProblemsView.ID))).startsWith("No problems.");
  }

  private static Table table(String view) {
    return Ui.all(show(view), Table.class).get(0);
  }

  private static List<String> column(Table table, int index) {
    return Arrays.stream(table.getItems()).map((TableItem item) -> item.getText(index)).toList();
  }
}
