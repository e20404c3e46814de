package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.actions.PlanAction;
import org.thalweg.editor.actions.ToolStrip;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.tools.Curbs;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.model.StreetDrawing;

class ActionsTest extends CanvasTestBase {
  @Test
  void actionsFollowTheSelection() {
    assertThat(actions.get(PlanAction.REVERSE).isEnabled()).isFalse();
    document.select(List.of(pipe("BA")));
    assertThat(actions.get(PlanAction.REVERSE).isEnabled()).isTrue();
    assertThat(actions.get(PlanAction.LOCK_POSITION).isEnabled()).isFalse();

    actions.get(PlanAction.LOCK_DIAMETER).run();
    assertThat(actions.get(PlanAction.LOCK_DIAMETER).isChecked()).isTrue();
    actions.get(PlanAction.UNDO).run();
    assertThat(actions.get(PlanAction.LOCK_DIAMETER).isChecked()).isFalse();
  }

  @Test
  void theKeyboardAloneWalksMovesAndDeletes() {
    key(SWT.PAGE_UP);
    key(SWT.PAGE_UP);
    key(SWT.PAGE_UP);
    assertThat(selectedIds()).as("up the main branch").containsExactly("K");

    key(SWT.SHIFT | SWT.ARROW_RIGHT);
    assertAt(manhole("K"), 0.5, 50, 0);
    key(SWT.DEL);
    assertThat(wayFrom("G")).isEqualTo("G O");
  }

  @Test
  void findSelectsAndReveals() {
    canvas.camera().lookAt(Towns.at(5000, 0), 4);

    assertThat(answer(PlanAction.FIND, "nothing")).contains("nothing with the id");
    answer(PlanAction.FIND, " ts ");

    assertThat(selectedIds()).containsExactly("TS");
    assertThat(canvas.camera().centre()).isEqualTo(Towns.at(145, 100));
  }

  @Test
  void everyDragHasADialog() {
    document.select(List.of(manhole("A")));
    answer(PlanAction.MOVE_TO, "4500055.5", "9300001");
    answer(PlanAction.MOVE_BY, "-.5", "-1");
    assertAt(manhole("A"), 55, 0, 0);

    document.select(List.of(pipe("AO")));
    answer(PlanAction.INSERT_MANHOLE, "15");
    assertAt(manhole("MH1"), 40, 0, 1e-6);

    document.select(List.of(pipe("SE")));
    answer(PlanAction.RECONNECT, "S", "D");
    assertThat(wayFrom("S")).startsWith("S D");

    document.select(List.of(pipe("GK")));
    answer(PlanAction.CUT_HERE, "10");
    assertThat(cut().getAcross()).isSameAs(manhole("G"));

    answer(PlanAction.ADD_OUTFALL, "4500190", "9300100");
    answer(PlanAction.CONNECT_TO, "T");
    assertThat(wayFrom("T")).isEqualTo("T OF1");

    List<StreetDrawing> drawings = new ArrayList<>();
    canvas.onCurbDrawn(drawings::add);
    answer(PlanAction.ADD_CURB, "4500040, 9299994  4500060,9299994");
    assertThat(Curbs.looseEnds(drawings.get(0))).hasSize(2);
  }

  @Test
  void aDialogSaysWhyAnAnswerWillNotDo() {
    document.select(List.of(manhole("H")));

    assertThat(answer(PlanAction.CONNECT_TO, "E")).contains("close a loop");
    assertThat(answer(PlanAction.CONNECT_TO, "BA")).contains("not a manhole");
    assertThat(answer(PlanAction.MOVE_BY, "1,5", "0")).contains("not a number");
    assertThat(answer(PlanAction.MOVE_BY, "NaN", "0")).contains("not a number");
    assertThat(document.isDirty()).isFalse();
  }

  @Test
  void everyToolHasAnIconAtBothScales() {
    assertThat(((ToolBar) new ToolStrip(shell, actions).control()).getItemCount())
        .isGreaterThan(PlanTool.values().length);
    for (PlanTool tool : PlanTool.values()) {
      assertThat(actions.get(tool).getImageDescriptor().getImageData(100).width).isEqualTo(16);
      assertThat(actions.get(tool).getImageDescriptor().getImageData(200).width).isEqualTo(32);
    }
  }

  /** Types into the action's dialog and presses OK if it can. Returns the dialog's complaint. */
  private String answer(PlanAction action, String... answers) {
    StringBuilder complaint = new StringBuilder();
    shell.getDisplay().asyncExec(() -> complaint.append(fillIn(shell.getShells()[0], answers)));
    assertThat(actions.get(action).isEnabled()).isTrue();
    actions.get(action).run();
    return complaint.toString();
  }

  private static String fillIn(Shell dialog, String[] answers) {
    List<Control> controls = descendants(dialog).toList();
    List<Text> fields = Selections.only(Text.class, controls);
    IntStream.range(0, answers.length).forEach(i -> fields.get(i).setText(answers[i]));
    String complaint = Selections.only(Label.class, controls).get(fields.size()).getText();
    if (dialog.getDefaultButton().isEnabled()) {
      dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    } else {
      dialog.close();
    }
    return complaint;
  }

  private static Stream<Control> descendants(Control control) {
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(ActionsTest::descendants)
        : Stream.of(control);
  }
}
