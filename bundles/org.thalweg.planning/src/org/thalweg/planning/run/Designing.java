package org.thalweg.planning.run;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.around.Levels;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.layout.SolverFault;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.survey.Grounds;

/** The last steps of every run: sizes and levels a layout, and has the checker look at it. */
final class Designing {
  private final Site site;
  private final PlanSettings settings;
  private final Solvers solvers;

  Designing(Site site, PlanSettings settings, Solvers solvers) {
    this.site = site;
    this.settings = settings;
    this.solvers = solvers;
  }

  /** Gives an alternative a new design, or none if there is none, and puts it in the result. */
  void complete(Alternative plan, SolveContext base, PlanResult result) throws InputException {
    Stopwatch watch = new Stopwatch();
    RuleSet rules = RuleSets.of(plan);
    Ground ground = rules.coversWholePipe() ? Grounds.of(site.getTerrain()) : Ground.UNKNOWN;
    Levels levels = Levels.of(Underground.before(site, plan, rules.binding(), ground), rules);
    DesignMapper mapper =
        DesignMapper.of(plan.getLayout(), Steering.apply(rules, settings), ground, levels);
    DesignSolver solver = solvers.create(Stage.DESIGN);
    SolveContext context = solvers.context(Stage.DESIGN, base);
    Outcome<DesignSolution> outcome =
        SolverFault.guard(DesignSolver.class, () -> solver.solve(mapper.problem(), context));
    plan.setDesign(null);
    if (outcome.solution().isPresent()) {
      DesignMapper priced =
          settings.liftWeight() == 1 ? mapper : DesignMapper.of(plan.getLayout(), rules);
      plan.setDesign(
          SolverFault.guard(
              DesignSolver.class,
              () -> priced.design(Steering.repriced(outcome.solution().get(), priced.problem()))));
      result.setPlan(plan, PlanChecker.check(site, plan, rules, ground));
    } else if (outcome.status() != Status.CANCELLED) {
      result.setPlan(plan, List.of());
    }
    result.end(outcome.status(), outcome.message());
    result.note(Notes.of(solvers.descriptor(Stage.DESIGN), outcome));
    result.addTime("design", watch.lap());
  }
}
