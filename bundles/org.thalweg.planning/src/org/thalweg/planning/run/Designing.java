package org.thalweg.planning.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.around.Levels;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.layout.SolverFault;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.planning.mapping.ExistingPumps;
import org.thalweg.planning.mapping.Solutions;

/** The last steps of every run: sizes and levels a layout, and has the checker look at it. */
final class Designing {
  /** How often the sizes of a storm sewer are chosen afresh, as its flows settle. */
  private static final int FREE_ROUNDS = 4;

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
        DesignMapper.of(
            plan.getLayout(),
            Steering.apply(rules, settings),
            ground,
            levels,
            SiteLoads.of(site, rules.loads()));
    Outcome<DesignSolution> outcome = solve(mapper, base);
    plan.setDesign(null);
    if (outcome.solution().isPresent()) {
      DesignSolution solution = outcome.solution().get();
      DesignMapper priced =
          settings.liftWeight() == 1 ? mapper : DesignMapper.of(plan.getLayout(), rules);
      plan.setDesign(
          SolverFault.guard(
              DesignSolver.class,
              () ->
                  priced.design(
                      Solutions.moved(
                          solution, priced.problem().withPipes(solution.problem()::pipe)))));
      ExistingPumps.addTo(plan, rules);
      result.setPlan(plan, PlanChecker.check(site, plan, rules, ground));
    } else if (outcome.status() != Status.CANCELLED) {
      result.setPlan(plan, List.of());
    }
    result.end(outcome.status(), outcome.message());
    result.note(Notes.of(solvers.descriptor(Stage.DESIGN), outcome));
    result.addTime("design", watch.lap());
  }

  /**
   * A slow solver starts from the flows that the default one settles on, and so runs less often.
   */
  private Outcome<DesignSolution> solve(DesignMapper mapper, SolveContext base)
      throws InputException {
    if (!mapper.needsSettling()) {
      return solver(solvers, base).apply(mapper.problem());
    }
    Solvers standard = new Solvers(PlanSettings.standard(), List.of(Stage.DESIGN));
    Optional<DesignProblem> settled = Optional.empty();
    if (!standard.descriptor(Stage.DESIGN).id().equals(solvers.descriptor(Stage.DESIGN).id())) {
      settled =
          mapper
              .settle(mapper.problem(), FREE_ROUNDS, solver(standard, base))
              .solution()
              .map(DesignSolution::problem);
    }
    return settled.isPresent()
        ? mapper.settle(settled.get(), 1, solver(solvers, base))
        : mapper.settle(mapper.problem(), FREE_ROUNDS, solver(solvers, base));
  }

  private static Function<DesignProblem, Outcome<DesignSolution>> solver(
      Solvers chosen, SolveContext base) {
    SolveContext context = chosen.context(Stage.DESIGN, base);
    return problem -> {
      DesignSolver solver = chosen.create(Stage.DESIGN);
      return SolverFault.guard(DesignSolver.class, () -> solver.solve(problem, context));
    };
  }
}
