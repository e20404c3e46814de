package org.thalweg.workbench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.Mark;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.tests.Ui;
import org.thalweg.workbench.views.OpenPlanCase;
import org.thalweg.workbench.views.Plans;

/** The comparison editor, in the real workbench. */
class ComparisonTest extends OpenPlanCase {
  private static final String HOSTILE = "<b>&\"=1+1";

  private ComparisonEditor editor;
  private Composite area;

  /** A1 is the tee. A2 has MH2 moved and renamed, and A3 lacks the branch to MH3. */
  @BeforeEach
  void openThreeAlternatives() {
    openPlan(Plans.tee());
    Alternative first = shown();
    Edits edits = document.edits();
    document.execute(edits.addAlternative(EcoreUtil.copy(first)));
    document.execute(edits.describe(shown(), HOSTILE, ""));
    document.execute(edits.moveManhole(manhole("MH2"), new Coordinate(107, 1)));
    document.execute(edits.set(manhole("MH2"), Literals.IDENTIFIED__ID, "X9"));
    run("org.thalweg.workbench.design");
    waitForJobs();
    document.execute(edits.addAlternative(EcoreUtil.copy(first)));
    document.execute(edits.describe(shown(), "=1+1", ""));
    document.execute(edits.delete(List.of(manhole("MH3"))));
    run("org.thalweg.workbench.design");
    waitForJobs();
    dialogs.expect("Compare Alternatives", "Compare");
    run("org.thalweg.workbench.compare");
    follow();
  }

  @AfterEach
  void closeComparisons() {
    page()
        .closeEditors(
            page().findEditors(null, ComparisonEditor.ID, IWorkbenchPage.MATCH_ID), false);
    Ui.settle();
    assertThat(page().isPageZoomed()).as("the views are hidden").isFalse();
  }

  @Test
  void anyMapLeadsTheOthersInPanAndZoom() {
    for (PlanCanvas leader : maps()) {
      double before = leader.camera().scale();
      Event wheel = new Event();
      wheel.x = 40;
      wheel.y = 30;
      wheel.count = 3;
      leader.control().notifyListeners(SWT.MouseWheel, wheel);
      leader.camera().pan(25, -10);
      assertThat(leader.camera().scale()).isGreaterThan(before);
      for (PlanCanvas other : maps()) {
        assertThat(other.camera().centre()).isEqualTo(leader.camera().centre());
        assertThat(other.camera().scale()).isEqualTo(leader.camera().scale());
      }
    }
  }

  @Test
  void aComparisonComesBackAsItWasLeft() {
    editor.setBaseline(editor.request().picks().get(1));
    editor.setRules(Optional.of(RuleSets.all().get(0)));
    Study.Request left = editor.request();
    OpenComparisons.remember(page());
    closeComparisons();
    OpenComparisons.restore(page());
    follow();
    assertThat(editor.request()).isEqualTo(left);
    assertThat(maps()).hasSize(3);
  }

  @Test
  void theSelectionFollowsByPlaceAndNotById() {
    click(1, 107, 1);
    assertThat(selections()).containsExactly("MH2", "X9", "MH2");
    click(0, 50, 40);
    assertThat(selections()).containsExactly("MH3", "MH3", "");
    click(2, 100, 25);
    assertThat(selections()).containsOnly("");
  }

  @Test
  void theMapsShareOneColourScale() {
    choose("Depth");
    assertThat(maps().stream().map(map -> map.scene().colourScale()).distinct())
        .singleElement()
        .matches(scale -> scale.colouring() == Colouring.DEPTH);
    assertThat(labels(area)).contains("Depth (m):");
  }

  @Test
  void theOverlayMarksWhatDiffersFromTheBaseline() {
    assertThat(maps().get(0).scene().marks()).isEmpty();
    assertThat(maps().get(1).scene().marks())
        .contains(new Mark(Mark.Kind.MANHOLE_MOVED, new LineSegment(110, 0, 107, 1)));
    assertThat(kinds(2)).contains(Mark.Kind.MANHOLE_REMOVED, Mark.Kind.PIPE_REMOVED);
    Ui.button(area, "Pipe removed").setSelection(false);
    Ui.press(area, "Pipe removed");
    assertThat(kinds(2)).contains(Mark.Kind.MANHOLE_REMOVED).doesNotContain(Mark.Kind.PIPE_REMOVED);

    choose("A3 =1+1");
    assertThat(kinds(0)).contains(Mark.Kind.MANHOLE_ADDED, Mark.Kind.PIPE_ADDED);
    assertThat(kinds(2)).isEmpty();
  }

  @Test
  void namesStayTextOnScreenOnTheClipboardAndInTheReport() throws IOException {
    assertThat(labels(area)).contains("A2 <b>&&\"=1+1");
    run("org.eclipse.ui.edit.copy");
    Clipboard clipboard = new Clipboard(area.getDisplay());
    List<String> lines =
        ((String) clipboard.getContents(TextTransfer.getInstance())).lines().toList();
    clipboard.dispose();
    assertThat(lines.get(0).split("\t"))
        .containsExactly(
            "Measure", "First (baseline)", HOSTILE, "Difference", "'=1+1", "Difference");
    assertThat(lines)
        .anyMatch(line -> line.matches("Pipe length \\(m\\)\t180.*\t140[.,0]*\t-40[.,0]*"));

    Path report = folder.resolve("report.html");
    editor.exportTo(report);
    assertThat(Files.readString(report)).contains("&lt;b&gt;&amp;").doesNotContain(HOSTILE);
  }

  @Test
  void aDifferenceTooSmallToShowHasNoSign() {
    assertThat(labels(area)).contains(" 0.0%").doesNotContain("-0.0%", "+0.0%");
  }

  @Test
  void otherRulesGiveNoDifferenceInCostUntilAllArePricedAlike() {

    Alternative last = document.site().getAlternatives().get(2);
    document.execute(document.edits().set(last, Literals.ALTERNATIVE__RULES, "kerman"));
    follow();
    assertThat(labels(area)).contains("not comparable");
    assertThat(cell("Total cost", 5)).isEqualTo("n/a");
    choose(RuleSets.all().get(0).name());
    assertThat(labels(area)).doesNotContain("not comparable").contains("priced and checked");
    assertThat(cell("Total cost", 5)).startsWith("-");
  }

  @Test
  void aPointOfTheTradeOffOpensItsPlan() {
    document.show(document.site().getAlternatives().get(0));
    follow();
    showTab("Trade-off");
    TradeOffChart chart = Ui.all(area, TradeOffChart.class).get(0);
    choose("Pipe length");
    Image picture = new Image(chart.getDisplay(), 1, 1);
    Event paint = new Event();
    paint.gc = new GC(picture);
    chart.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    picture.dispose();
    mouse(chart, SWT.MouseUp, pointAt(chart, "=1+1").orElseThrow());
    Ui.settle();
    assertThat(page().getActiveEditor()).isInstanceOf(PlanEditor.class);
    assertThat(shown().getId()).isEqualTo("A3");
  }

  @Test
  void profilesRunBetweenTheSameTwoPlaces() {
    showTab("Profiles");
    assertThat(routeLength(0)).isEqualTo(140);
    click(0, 50, 40);
    Ui.press(area, "Start");
    click(2, 140, 0);
    Ui.press(area, "End");
    assertThat(routeLength(0)).isEqualTo(130);
    assertThat(routeLength(1)).isBetween(130.01, 130.1);
  }

  @Test
  void itFollowsItsFilesWhetherOpenOrNot() throws IOException {
    Path other = folder.resolve("other.sewer");
    SewerFile.save(Plans.tee(), other);
    Path own = folder.resolve("plan.sewer");
    ComparisonEditor.open(page(), List.of(new Pick(other, "A1"), new Pick(own, "A3")));
    follow();
    assertThat(cell("Pipe length (m)", 3)).isEqualTo("-40");
    document.execute(document.edits().removeAlternatives(List.of(shown())));
    follow();
    assertThat(labels(area)).contains("Fewer than two");
    document.commandStack().undo();
    follow();
    assertThat(maps()).hasSize(2);
    Files.delete(other);
    follow();
    assertThat(labels(area)).contains("other.sewer");
    assertThat(Ui.button(area, "Export Report…").isEnabled()).isFalse();
  }

  private void follow() {
    editor = (ComparisonEditor) page().getActiveEditor();
    area = editor.board().control().getParent();
    Ui.waitUntil("the comparison is up to date", () -> !editor.isBehind());
  }

  private List<PlanCanvas> maps() {
    return editor.board().maps().canvases();
  }

  private List<Mark.Kind> kinds(int map) {
    return maps().get(map).scene().marks().stream().map(Mark::kind).toList();
  }

  private double routeLength(int map) {
    return maps().get(map).scene().marks().stream()
        .filter(mark -> mark.kind() == Mark.Kind.ROUTE)
        .mapToDouble(mark -> mark.line().getLength())
        .sum();
  }

  private List<String> selections() {
    return maps().stream()
        .map(map -> map.document().selection().stream().map(Identified::getId))
        .map(ids -> ids.collect(Collectors.joining(" ")))
        .toList();
  }

  private String cell(String row, int column) {
    return Stream.of(Ui.all(area, Table.class).get(0).getItems())
        .filter(item -> item.getText().replace(" (USD)", "").equals(row))
        .findFirst()
        .orElseThrow()
        .getText(column);
  }

  private void choose(String item) {
    Combo combo =
        Ui.all(area, Combo.class).stream().filter(each -> each.indexOf(item) >= 0).findAny().get();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    follow();
  }

  private void showTab(String title) {
    CTabFolder tabs = Ui.all(area, CTabFolder.class).get(0);
    Stream.of(tabs.getItems())
        .filter(tab -> tab.getText().equals(title))
        .forEach(tabs::setSelection);
    tabs.notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  private void click(int map, double x, double y) {
    PlanCanvas canvas = maps().get(map);
    Point at = new Point((int) canvas.camera().screenX(x), (int) canvas.camera().screenY(y));
    for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
      mouse(canvas.control(), type, at);
    }
    Ui.settle();
  }

  /** Moves the mouse over a chart until its tip starts so. */
  private static Optional<Point> pointAt(Control chart, String tip) {
    for (int x = 0; x < chart.getSize().x; x += 10) {
      for (int y = 0; y < chart.getSize().y; y += 10) {
        mouse(chart, SWT.MouseMove, new Point(x, y));
        if (String.valueOf(chart.getToolTipText()).startsWith(tip)) {
          return Optional.of(new Point(x, y));
        }
      }
    }
    return Optional.empty();
  }

  private static void mouse(Control control, int type, Point at) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseUp ? SWT.BUTTON1 : 0;
    control.notifyListeners(type, event);
  }
}
