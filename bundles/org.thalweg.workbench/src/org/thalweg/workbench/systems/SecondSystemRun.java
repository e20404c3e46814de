package org.thalweg.workbench.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SecondSystem;
import org.thalweg.planning.run.SolverException;
import org.thalweg.workbench.alternatives.Names;
import org.thalweg.workbench.solving.PlanReport;
import org.thalweg.workbench.solving.Run;

/** Plans a second system around the alternative being shown, on a copy of the site. */
public final class SecondSystemRun implements Run {
  private final PlanDocument document;
  private final RuleSource rules;
  private final boolean movesFirst;
  private final Site copy;
  private final Alternative shown;

  /** The new plans, the first system before the second. */
  private final List<Alternative> made = new CopyOnWriteArrayList<>();

  private final List<String> details = new CopyOnWriteArrayList<>();
  private volatile boolean hasSecond;
  private volatile boolean stopped = true;

  /**
   * Prepares the run.
   *
   * @param movesFirst whether to plan a copy of the first system again, so that it leaves room
   */
  public SecondSystemRun(PlanDocument document, RuleSource rules, boolean movesFirst) {
    this.document = document;
    this.rules = rules;
    this.movesFirst = movesFirst;
    copy = EcoreUtil.copy(document.site());
    shown =
        copy.getAlternatives()
            .get(document.site().getAlternatives().indexOf(document.alternative().orElseThrow()));
  }

  @Override
  public String name() {
    return "Planning a Second System";
  }

  @Override
  public boolean reportsCosts() {
    return false;
  }

  @Override
  public void solve(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, movesFirst ? 2 : 1);
    try {
      Optional<Alternative> first =
          movesFirst ? plan(makingRoom(), progress.newChild(1)) : Optional.of(shown);
      if (first.map(Alternative::getDesign).isPresent() && !monitor.isCanceled()) {
        Alternative start =
            SecondSystem.start(
                copy, first.get(), rules, SecondSystem.settingsFrom(first.get()), List.of());
        hasSecond = plan(start, progress.newChild(1)).isPresent();
      }
    } catch (InputException | SolverException fault) {
      details.add(0, String.valueOf(fault.getMessage()));
    }
    stopped = monitor.isCanceled();
  }

  @Override
  public PlanReport deliver() {
    if (!hasSecond) {
      return new PlanReport(
          !stopped, "No second system was planned. Nothing has changed.", List.copyOf(details));
    }
    // The site may have gained alternatives meanwhile, and the second names the first by its id.
    Ids ids = Ids.among(document.site().getAlternatives());
    Alternative second = EcoreUtil.copy(made.get(made.size() - 1));
    List<Alternative> plans = new ArrayList<>(List.of(second));
    if (movesFirst) {
      Alternative first = EcoreUtil.copy(made.get(0));
      first.setId(ids.next(Ids.ALTERNATIVE));
      second.setAround(first.getId());
      plans.add(0, first);
    }
    second.setId(ids.next(Ids.ALTERNATIVE));
    for (Alternative plan : plans) {
      plan.setName(Names.free(plan.getName(), document.site().getAlternatives()));
    }
    document.execute(document.edits().addAlternatives(plans));
    document.show(second);
    if (document.findings().stream().anyMatch(Finding::isError)) {
      details.add("The second system breaks rules: see the Problems view.");
    }
    Design design = second.getDesign();
    String cost =
        design == null
            ? "It has no design."
            : "Cost " + document.money().format(design.getCost()) + ".";
    return new PlanReport(design == null, "Planned a second system. " + cost, List.copyOf(details));
  }

  private Alternative makingRoom() throws InputException {
    Alternative start = EcoreUtil.copy(shown);
    start.setId(Ids.among(copy.getAlternatives()).next(Ids.ALTERNATIVE));
    start.setName(Underground.name(shown) + ", leaving room");
    SecondSystem.leaveRoom(copy, start, rules);
    return start;
  }

  private Optional<Alternative> plan(Alternative start, IProgressMonitor monitor)
      throws InputException, SolverException {
    PlanResult result = Planner.plan(copy, start, monitor);
    result.failure().ifPresent(details::add);
    details.addAll(result.warnings());
    result.alternative().ifPresent(copy.getAlternatives()::add);
    result.alternative().ifPresent(made::add);
    return result.alternative();
  }
}
