package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.tools.Curbs;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.plans.PlanEditor;
import org.thalweg.workbench.start.Example;
import org.thalweg.workbench.start.StartPage;
import org.thalweg.workbench.ui.Commands;
import org.thalweg.workbench.wizard.NewProject;

class StartTest extends WorkbenchCase {
  @Test
  void theFirstStartPlannedAndSavedTheExample() throws InputException {
    Site example = SewerFile.load(NewProject.planFile(Example.PROJECT));
    assertThat(example.getAlternatives().get(0).getDesign().getPipes()).isNotEmpty();
  }

  @Test
  void theStartPageStandsInWhileNoFileIsOpen() {
    assertThat(page().getActiveEditor()).isInstanceOf(StartPage.class);
    Ui.press(window(), "Open the Example");
    Ui.settle();
    PlanEditor example = (PlanEditor) page().getActiveEditor();
    assertThat(example.document().findings()).noneMatch(finding -> finding.isError());
    assertThat(page().getEditorReferences()).hasSize(1);
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    dialogs.expect("New Project", "Cancel");
    Ui.press(window(), "New Project…");
  }

  @Test
  void aNewCurbIsSurveyedAsOneStepOfUndo() {
    run(Commands.EXAMPLE);
    PlanEditor editor = (PlanEditor) page().getActiveEditor();
    PlanDocument document = editor.document();
    Site before = EcoreUtil.copy(document.site());
    List<Coordinate> lane =
        List.of(
            new Coordinate(1100, 1950),
            new Coordinate(1200, 1950),
            new Coordinate(1200, 1958),
            new Coordinate(1100, 1958),
            new Coordinate(1100, 1950));
    editor.canvas().surveyAgain(Curbs.with(before.getDrawing(), lane));
    waitForJobs();
    assertThat(document.site().getNeighborhood().getRoads())
        .hasSize(before.getNeighborhood().getRoads().size() + 1);
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(editor.isDirty()).isFalse();
    assertThat(document.site().getDrawing().getGeometry())
        .isEqualTo(before.getDrawing().getGeometry());
    assertThat(document.site().getNeighborhood().getRoads())
        .hasSameSizeAs(before.getNeighborhood().getRoads());
  }

  @Test
  void theThemeSwitchesBothWaysAfterATableHasGone() throws PartInitException {
    run(Commands.EXAMPLE);
    page().showView("org.thalweg.workbench.views.pipes");
    Ui.settle();
    closeEditors();
    run(Commands.EXAMPLE);
    MenuBar.click("Window", "Dark Theme");
    try {
      assertThat(brightness()).isLessThan(0.5f);
    } finally {
      MenuBar.click("Window", "Dark Theme");
    }
    assertThat(brightness()).isGreaterThan(0.5f);
    Tree projects =
        Ui.all(window(), Tree.class).stream()
            .filter(
                tree -> tree.getItemCount() > 0 && tree.getItem(0).getData() instanceof IProject)
            .findFirst()
            .orElseThrow();
    Ui.waitUntil("the text is dark on light again", () -> paintsBlackOnWhite(projects));
  }

  private static boolean paintsBlackOnWhite(Control control) {
    List<RGB> all = Ui.pixels(control);
    long dark = all.stream().filter(pixel -> pixel.getHSB()[2] < 0.3).count();
    return dark > 20 && dark < all.size() / 4;
  }

  @Test
  void theWindowHasNoQuickAccess() {
    assertThat(Ui.all(window(), ToolBar.class))
        .flatExtracting(bar -> List.of(bar.getItems()))
        .extracting(item -> String.valueOf(item.getToolTipText()))
        .anyMatch(tip -> tip.startsWith("Solve"))
        .noneMatch(tip -> tip.contains("Access commands"));
  }

  @Test
  void theAboutBoxGivesTheVersion() {
    var about = dialogs.expect("About Thalweg", "Close");
    MenuBar.click("Help", "About Thalweg");
    assertThat(about.text()).containsPattern("Thalweg \\d+\\.\\d+\\.\\d+");
  }

  private static float brightness() {
    return ((PlanEditor) page().getActiveEditor())
        .canvas()
        .control()
        .getParent()
        .getBackground()
        .getRGB()
        .getHSB()[2];
  }

  private static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }
}
