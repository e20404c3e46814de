package org.thalweg.planning.run;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.ids.Ids;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.Status;
import org.thalweg.planning.layout.SolverFault;

/**
 * Runs the solvers that an alternative's settings choose. A run only reads its arguments, and
 * nothing else may change them meanwhile. Every plan has been through the checker.
 */
public final class Planner {
  private Planner() {}

  /** An alternative that holds only what a first plan needs. Its outfalls have no ground yet. */
  public static Alternative start(String rulesId, PlanSettings settings, List<Point> outfalls) {
    return start(RuleSource.installed(rulesId), settings, outfalls);
  }

  /** The same under rules that may come from a file. */
  public static Alternative start(RuleSource rules, PlanSettings settings, List<Point> outfalls) {
    Alternative start = SewerFactory.eINSTANCE.createAlternative();
    start.setId(Ids.ALTERNATIVE + 1);
    start.setName("Plan 1");
    rules.applyTo(start);
    start.getSettings().putAll(settings.asMap());
    start.setLayout(SewerFactory.eINSTANCE.createLayout());
    addOutfalls(start.getLayout(), outfalls);
    return start;
  }

  /** Gives a layout new outfalls, which have no ground yet. */
  public static void addOutfalls(Layout layout, List<Point> places) {
    Ids ids = Ids.in(layout);
    for (Point at : places) {
      Manhole outfall = SewerFactory.eINSTANCE.createManhole();
      outfall.setId(ids.next(Ids.OUTFALL));
      outfall.setKind(ManholeKind.OUTFALL);
      outfall.setX(at.x());
      outfall.setY(at.y());
      outfall.setGround(Double.NaN);
      layout.getManholes().add(outfall);
    }
  }

  /** Where the outfalls of a plan are. */
  public static List<Point> outfallsOf(Alternative plan) {
    return plan.getLayout().getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .map(outfall -> new Point(outfall.getX(), outfall.getY()))
        .toList();
  }

  /**
   * A new layout and design, with the id, name, rules and settings of the start. Its outfalls stay,
   * and so does all that is locked or existing, with its ids. A cancel keeps the best plan so far.
   */
  public static PlanResult plan(Site site, Alternative start, IProgressMonitor monitor)
      throws InputException, SolverException {
    return plan(site, start, 0, monitor);
  }

  /** The same, where some of the time limit has already gone on reading and surveying the site. */
  public static PlanResult plan(
      Site site, Alternative start, double secondsSpent, IProgressMonitor monitor)
      throws InputException, SolverException {
    return new Variants(site, start, secondsSpent, monitor).plan();
  }

  /** A copy of an alternative with the same layout and ids, and a new design. */
  public static PlanResult design(Site site, Alternative alternative, IProgressMonitor monitor)
      throws InputException, SolverException {
    PlanSettings settings = PlanSettings.forDesign(alternative);
    Solvers solvers = new Solvers(settings, List.of(Stage.DESIGN));
    PlanResult result = new PlanResult();
    try {
      new Designing(site, settings, solvers)
          .complete(EcoreUtil.copy(alternative), settings.context(monitor), result);
    } catch (OperationCanceledException cancelled) {
      result.end(Status.CANCELLED, "");
    } catch (SolverFault fault) {
      throw solvers.blame(fault);
    }
    return result;
  }
}
