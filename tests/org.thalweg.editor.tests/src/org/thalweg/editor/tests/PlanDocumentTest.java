package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thalweg.editor.tests.Towns.at;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.commands.Stroke;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.SewerPackage.Literals;
import org.thalweg.model.Site;

class PlanDocumentTest extends EditTestBase {
  @Test
  void aRedesignIsPartOfTheEditBeforeIt() {
    Site original = snapshot();
    document.execute(edits.insertManhole(pipe("BA"), at(70, 0)));
    redesign(111);
    Site redesigned = snapshot();

    document.commandStack().undo();
    assertSiteIs(original);
    assertThat(document.commandStack().canUndo()).isFalse();
    assertThat(document.isDirty()).isFalse();

    document.commandStack().redo();
    assertSiteIs(redesigned);
    assertThat(document.needsDesign()).isFalse();
    assertThat(document.isDirty()).isTrue();
    assertSaves();
  }

  @Test
  void aRedesignAfterAnUndoKeepsTheRedo() {
    document.execute(edits.moveManhole(manhole("A"), at(55, 0)));
    document.execute(edits.delete(List.of(manhole("S"))));
    redesign(222);
    document.commandStack().undo();
    assertThat(document.needsDesign()).isTrue();
    redesign(111);

    document.commandStack().redo();
    assertThat(alternative().getDesign().getCost()).isEqualTo(222);
    document.commandStack().undo();
    assertThat(alternative().getDesign().getCost()).isEqualTo(111);
  }

  @Test
  void aRedesignThatComesTooLateIsDropped() {
    long startedAt = document.revision();
    Alternative solved = solved(111);
    document.execute(edits.moveManhole(manhole("A"), at(55, 0)));

    assertThat(document.applyRedesign(startedAt, solved)).isFalse();
    assertThat(document.needsDesign()).isTrue();
  }

  @Test
  void aRedesignAfterASaveMakesTheDocumentDirty() {
    document.execute(edits.moveManhole(manhole("A"), at(55, 0)));
    document.markSaved();
    assertThat(document.isDirty()).isFalse();

    redesign(111);

    assertThat(document.isDirty()).isTrue();
  }

  @Test
  void aDesignRunIsOneStep() {
    Alternative solved = solved(333);
    solved.getSettings().put("design", "mip");

    perform(edits.applyDesign(alternative(), solved));

    assertThat(alternative().getDesign().getCost()).isEqualTo(333);
    assertThat(alternative().getSettings().get("design")).isEqualTo("mip");
    perform(edits.delete(List.of(pipe("TS"))));
    assertRefused(edits.applyDesign(alternative(), solved), "changed since");
  }

  @Test
  void aNewPlanTakesThePlaceOfTheOld() {
    perform(edits.set(alternative(), Literals.ALTERNATIVE__NAME, "North"));
    Alternative old = alternative();
    Alternative planned = EcoreUtil.copy(Towns.grid(2).getAlternatives().get(0));
    document.select(List.of(manhole("A")));

    perform(edits.replaceAlternative(old, planned));

    assertThat(alternative()).isSameAs(planned);
    assertThat(planned.getName()).isEqualTo("North");
    assertThat(document.selection()).isEmpty();
    document.commandStack().undo();
    assertThat(alternative()).isSameAs(old);
  }

  @Test
  void undoShowsTheAlternativeThatItChanges() {
    Alternative first = alternative();
    perform(edits.addAlternative(EcoreUtil.copy(first)));
    Alternative second = alternative();
    assertThat(second.getId()).isEqualTo("A2");
    perform(edits.moveManhole(manhole("A"), at(55, 0)));
    document.show(first);

    document.commandStack().undo();

    assertThat(alternative()).isSameAs(second);
    perform(edits.removeAlternatives(List.of(second)));
    perform(edits.removeAlternatives(List.of(first)));
    assertRefused(edits.addManhole(at(0, 0)), "no plan yet");
  }

  @Test
  void aNewSurveyChangesWhatCountsAsTheCorridor() {
    Stroke acrossBlock = new Stroke(at(100, 40), at(130, 40), Stroke.Kind.PIPE);
    assertThat(document.limits().fault(acrossBlock)).contains("leaves the corridor");
    Site wider = Towns.block();
    wider.getNeighborhood().setCorridor(wider.getNeighborhood().getCorridor().getEnvelope());

    perform(
        edits.resurvey(
            EcoreUtil.copy(wider.getDrawing()), EcoreUtil.copy(wider.getNeighborhood())));

    assertThat(document.limits().fault(acrossBlock)).isEmpty();
  }

  @Test
  void aPlanWhoseRulesAreMissingCanStillBeEdited() {
    perform(edits.set(alternative(), Literals.ALTERNATIVE__RULES, "no-such-rules"));

    assertThat(document.rulesFault().orElseThrow()).contains("no-such-rules");
    assertThat(document.needsDesign()).isTrue();
    perform(edits.reverse(pipe("BA")));
  }

  @Test
  void findingsFollowTheEdits() {
    assertThat(document.findings()).isSameAs(document.findings()).noneMatch(this::isAboutSpacing);

    document.execute(edits.delete(List.of(manhole("A"))));

    assertThat(document.findings()).anyMatch(this::isAboutSpacing);
  }

  private boolean isAboutSpacing(Finding finding) {
    return finding.rule() == Rule.SPACING;
  }

  private void redesign(double cost) {
    assertThat(document.applyRedesign(document.revision(), solved(cost))).isTrue();
  }

  private Alternative solved(double cost) {
    Alternative copy = EcoreUtil.copy(alternative());
    copy.getDesign().setStale(false);
    copy.getDesign().setCost(cost);
    return copy;
  }
}
