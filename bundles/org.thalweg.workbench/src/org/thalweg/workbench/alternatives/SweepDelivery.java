package org.thalweg.workbench.alternatives;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.compare.sweep.SweepResult;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Site;
import org.thalweg.workbench.solving.PlanReport;
import org.thalweg.workbench.solving.Run;

/**
 * Runs a sweep on a copy of the site, and adds the plans that were finished as one step of undo.
 */
final class SweepDelivery implements Run {
  private final PlanDocument document;
  private final Sweep sweep;
  private final Site copy;
  private final Neighborhood surveyed;
  private volatile Optional<SweepResult> result = Optional.empty();

  SweepDelivery(PlanDocument document, Sweep sweep) {
    this.document = document;
    this.sweep = sweep;
    copy = EcoreUtil.copy(document.site());
    surveyed = document.site().getNeighborhood();
  }

  @Override
  public String name() {
    return "Generating Alternatives";
  }

  @Override
  public boolean reportsCosts() {
    return false;
  }

  @Override
  public void solve(IProgressMonitor monitor) {
    result = Optional.of(sweep.run(copy, monitor));
  }

  @Override
  public PlanReport deliver() {
    return result
        .map(this::enter)
        .orElse(new PlanReport(false, "No plan was made. Nothing has changed.", List.of()));
  }

  private PlanReport enter(SweepResult ended) {
    ended.fitAmong(document.site().getAlternatives());
    List<Alternative> plans = ended.alternatives();
    List<String> details = new ArrayList<>(ended.failures());
    ended.members().stream()
        .filter(member -> member.result().filter(made -> !made.isLegal()).isPresent())
        .forEach(
            member -> details.add(member.name() + ": it breaks rules. See the Problems view."));
    details.addAll(ended.warnings());
    if (!plans.isEmpty()) {
      document.execute(document.edits().addAlternatives(plans));
      if (document.site().getNeighborhood() != surveyed) {
        details.add(
            "The streets were surveyed again meanwhile. These plans are for the earlier survey.");
      }
    }
    int failed = ended.failures().size();
    String summary =
        (ended.wasCancelled() ? "Stopped. " : "")
            + (plans.isEmpty()
                ? "No plan was made."
                : "Added " + Words.count(plans.size(), "alternative") + ".")
            + (failed == 0 ? "" : " %d of %d failed.".formatted(failed, ended.members().size()));
    return new PlanReport(plans.isEmpty() && failed > 0, summary, details);
  }
}
