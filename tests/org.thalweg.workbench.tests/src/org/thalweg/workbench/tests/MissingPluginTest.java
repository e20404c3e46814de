package org.thalweg.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.workbench.plans.PlanEditor;

/** A plan that was made with a plug-in that is not installed here. */
class MissingPluginTest extends PlanCase {
  @ParameterizedTest
  @ValueSource(
      strings = {"edge-selection", "design", "cost-model", "load-model", "check.gone", "rules"})
  void opensTakesAnEditAndSavesWhole(String key) throws InputException {
    Site made = Sites.street();
    Alternative plan = made.getAlternatives().get(0);
    if (key.equals("rules")) {
      plan.setRules("gone");
    } else {
      plan.getSettings().put(key, key.startsWith("check") ? "binding" : "gone");
      plan.getSettings().put(key + ".weight", "50");
    }
    PlanEditor editor = open(made);
    waitForJobs();
    assertThat(editor.isDirty()).isFalse();
    assertThat(editor.saveTo(folder.resolve("copy.sewer"))).isTrue();
    assertThat(EcoreUtil.equals(SewerFile.load(editor.file()).getAlternatives().get(0), plan))
        .isTrue();

    move(editor, 60);
    waitForJobs();
    run(IWorkbenchCommandConstants.FILE_SAVE);

    Site saved = SewerFile.load(editor.file());
    Alternative edited = saved.getAlternatives().get(0);
    assertThat(middle(saved).getX()).isEqualTo(60);
    assertThat(edited.getRules()).isEqualTo(plan.getRules());
    assertThat(edited.getSettings().map()).containsAllEntriesOf(plan.getSettings().map());
    assertThat(edited.getDesign().getPipes()).hasSize(2);
  }
}
