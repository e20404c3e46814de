package org.thalweg.workbench.solving;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.model.Alternative;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Systems;
import org.thalweg.planning.Status;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.workbench.solving.PlanRequest.Mode;

/** A request with its own copy of the model: made on the UI thread, and solved on any other. */
public final class PlanTask {
  /**
   * How a task ended.
   *
   * @param others the further plans that were asked for
   * @param failure why there is no alternative, or it has no design; otherwise empty
   */
  public record Answer(
      Optional<Alternative> alternative,
      List<Alternative> others,
      boolean stopped,
      String failure,
      List<String> warnings,
      List<String> notes) {
    static Answer nothingYet() {
      return new Answer(Optional.empty(), List.of(), true, "", List.of(), List.of());
    }

    static Answer failed(String failure) {
      return new Answer(Optional.empty(), List.of(), false, failure, List.of(), List.of());
    }
  }

  private final PlanRequest request;
  private final PlanRequest before;
  private final Site site = SewerFactory.eINSTANCE.createSite();
  private final Alternative start = SewerFactory.eINSTANCE.createAlternative();

  /** Copies what the solvers read, which leaves out the old design and the rival alternatives. */
  public PlanTask(Site original, Alternative alternative, PlanRequest request) {
    this.request = request;
    before = PlanRequest.of(request.mode(), alternative);
    site.setName(original.getName());
    site.setCrs(original.getCrs());
    site.setNeighborhood(EcoreUtil.copy(original.getNeighborhood()));
    site.setTerrain(EcoreUtil.copy(original.getTerrain()));
    site.getObstacles().addAll(EcoreUtil.copyAll(original.getObstacles()));
    site.getAlternatives().addAll(EcoreUtil.copyAll(Systems.earlier(original, alternative)));
    start.setAround(alternative.getAround());
    site.getLoads().addAll(EcoreUtil.copyAll(original.getLoads()));
    start.setId(alternative.getId());
    start.setName(alternative.getName());
    start.setEdited(alternative.isEdited());
    request.rules().applyTo(start);
    start.getSettings().putAll(new TreeMap<>(request.settings()));
    start.setLayout(EcoreUtil.copy(alternative.getLayout()));
  }

  /** Runs the solvers. Whatever goes wrong is told in the answer. */
  public Answer solve(IProgressMonitor monitor) {
    try {
      PlanResult result =
          request.mode() == Mode.DESIGN
              ? Planner.design(site, start, monitor)
              : Planner.plan(site, start, monitor);
      boolean stopped = result.status() == Status.CANCELLED;
      // A new layout is worth having even if it cannot be designed: the user may mend it.
      boolean needsDesign = stopped || request.mode() == Mode.DESIGN;
      return new Answer(
          result.alternative().filter(made -> made.getDesign() != null || !needsDesign),
          result.others(),
          stopped,
          result.failure().orElse(""),
          result.warnings(),
          result.notes());
    } catch (SolverException fault) {
      ILog.get().info("A solver failed.", fault);
      return Answer.failed(fault.getMessage() + " The log has the details.");
    } catch (InputException fault) {
      return Answer.failed(String.valueOf(fault.getMessage()));
    } catch (OperationCanceledException stopped) {
      return Answer.nothingYet();
    } catch (OutOfMemoryError full) {
      return Answer.failed(
          "Thalweg ran out of memory. Close other plans, or use fewer candidates.");
    } catch (RuntimeException bug) {
      ILog.get().error("Planning failed.", bug);
      return Answer.failed("Thalweg met a fault of its own: " + bug + ". The log has the details.");
    }
  }

  /** Whether an alternative still has the layout, rules and settings that this task copied. */
  boolean isUnchanged(Alternative alternative) {
    return before.equals(PlanRequest.of(request.mode(), alternative))
        && EcoreUtil.equals(start.getLayout(), alternative.getLayout());
  }
}
