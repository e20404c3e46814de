package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.workbench.files.Projects;
import org.thalweg.workbench.views.OpenPlanCase;

/** Bringing an existing network into the workbench, and sizing it again. */
class ExistingNetworkTest extends OpenPlanCase {
  private static final String ADD = "Add Existing Network";
  private static final String NEW = "New Project from a Network";

  /** It ends at the outfall of {@link Sites#street}, in a pipe that is too small for 30 L/s. */
  private Path network() throws Exception {
    Files.writeString(
        folder.resolve("old manholes.csv"),
        "id,kind,x_m,y_m,ground_m,inflow_ls\nA,,65,5,0,30\nB,outfall,5,5,0,\n");
    return Files.writeString(
        folder.resolve("old pipes.csv"),
        "id,from,to,diameter_mm,invert_up_m,invert_down_m\nOld,A,B,150,-2,-2.3\n");
  }

  private static void choose(Shell dialog, Path file) {
    Ui.all(dialog, Text.class).get(0).setText(file.toString());
    Ui.press(dialog, "OK");
  }

  @Test
  void addsItAsAnAlternativeAndSizesACopyAgain() throws Exception {
    Path file = network();
    openPlan(Sites.street());
    Dialogs.Expected dialog = dialogs.expect(ADD, shell -> choose(shell, file));
    MenuBar.click("Plan", ADD);
    dialog.text();

    assertThat(shown().getName()).isEqualTo("Existing");
    assertThat(shown().getLayout().getManholes()).hasSize(2);
    assertThat(shown().getDesign().getPipes())
        .extracting(PipeDesign::getDiameter)
        .containsExactly(0.15);

    MenuBar.click("Plan", "Size Existing Network Again");
    waitForJobs();

    assertThat(shown().getLayout().getPipes()).noneMatch(Pipe::isExisting);
    assertThat(shown().getDesign().getPipes().get(0).getDiameter()).isGreaterThan(0.15);
    assertThat(document.site().getAlternatives()).hasSize(3);
  }

  @Test
  void aBadFileLeavesTheDialogOpenAndThePlanAsItWas() throws Exception {
    Path file = Files.writeString(folder.resolve("bad.inp"), "[CONDUITS]\n1 A B 50 0.013 0 0\n");
    openPlan(Sites.street());
    Dialogs.Expected dialog =
        dialogs.expect(
            ADD,
            shell -> {
              choose(shell, file);
              assertThat(labels(shell)).contains("line 2", "no node 'A'");
              Ui.press(shell, "Cancel");
            });
    MenuBar.click("Plan", ADD);
    dialog.text();

    assertThat(document.site().getAlternatives()).hasSize(1);
  }

  @Test
  void makesAProjectOfANetworkAlone() throws Exception {
    Path file = network();
    Dialogs.Expected dialog = dialogs.expect(NEW, shell -> choose(shell, file));
    try {
      MenuBar.click("File", NEW);
      dialog.text();

      document = page().getActiveEditor().getAdapter(PlanDocument.class);
      assertThat(pipe("Old").isExisting()).isTrue();
      assertThat(shown().getDesign().getPipes().get(0).getFlow()).isEqualTo(0.03);
    } finally {
      closeEditors();
      Projects.root().getProject("old pipes").delete(true, true, null);
    }
  }
}
