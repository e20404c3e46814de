package org.thalweg.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.testing.SiteBuilder;

/** The edits that manage alternatives. */
class AlternativeEditsTest {
  private final Site site = new SiteBuilder("POLYGON ((0 0, 9 0, 9 9, 0 0))").site();
  private final Alternative first = site.getAlternatives().get(0);
  private final PlanDocument document = new PlanDocument(site, Coordinates.PLANE);
  private final Edits edits = document.edits();

  @Test
  void deletingTheBaselineLeavesNoneUntilItIsUndone() {
    document.execute(edits.addAlternative(EcoreUtil.copy(first)));
    document.execute(edits.markBaseline(first));
    document.execute(edits.removeAlternatives(List.of(first)));
    assertThat(site.getBaseline()).isNull();
    document.commandStack().undo();
    assertThat(site.getBaseline()).isSameAs(first);
    assertThat(site.getAlternatives()).hasSize(2).startsWith(first);
  }

  @Test
  void aNewRunOfTheBaselineIsTheBaseline() {
    Alternative solved = EcoreUtil.copy(first);
    document.execute(edits.markBaseline(first));
    document.execute(edits.replaceAlternative(first, solved));
    assertThat(site.getBaseline()).isSameAs(solved);
    document.commandStack().undo();
    assertThat(site.getBaseline()).isSameAs(first);
  }

  @Test
  void aNameAndNotesAreOneStepAndNoEditOfThePlan() {
    document.execute(edits.describe(first, "Deep", "For the tender"));
    assertThat(List.of(first.getName(), first.getNotes()))
        .containsExactly("Deep", "For the tender");
    assertThat(first.isEdited()).isFalse();
    document.commandStack().undo();
    assertThat(first.getName() + first.getNotes()).isEmpty();
    assertThat(edits.describe(first, "Deep", "\u0007").refusal()).isPresent();
  }
}
