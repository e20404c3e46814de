package org.thalweg.workbench.solving;

import org.eclipse.core.runtime.IProgressMonitor;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.workbench.solving.PlanRequest.Mode;
import org.thalweg.workbench.solving.PlanTask.Answer;

/** The run for one request. */
final class SingleRun implements Run {
  private final Mode mode;
  private final PlanTask task;
  private final Delivery delivery;
  private volatile Answer answer = Answer.nothingYet();

  SingleRun(PlanDocument document, PlanRequest request) {
    Site site = document.site();
    Alternative target = document.alternative().orElseThrow();
    mode = request.mode();
    task = new PlanTask(site, target, request);
    delivery = new Delivery(document, target, site.getNeighborhood(), mode, task);
  }

  @Override
  public String name() {
    return mode == Mode.DESIGN ? "Designing" : "Planning";
  }

  @Override
  public boolean reportsCosts() {
    return true;
  }

  @Override
  public void solve(IProgressMonitor monitor) {
    answer = Answer.failed("The solvers ended abruptly. The log has the details.");
    answer = task.solve(monitor);
  }

  @Override
  public PlanReport deliver() {
    return delivery.deliver(answer);
  }
}
