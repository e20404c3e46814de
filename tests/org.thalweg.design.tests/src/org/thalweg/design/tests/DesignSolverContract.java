package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeSpec;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/**
 * What every design solver must do. Where a test says "or refuses", the solver may answer
 * UNSUPPORTED with a reason instead; it may never answer with a design that breaks a rule.
 */
public abstract class DesignSolverContract {
  protected static final RuleSet REFERENCE = ReferenceRules.create();

  protected abstract DesignSolver solver();

  /** The context to solve in. A solver that declares settings supplies them here. */
  protected SolveContext context() {
    return SolveContext.standard();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  public void designsLegallyOnLevelAndRollingGround(long seed) throws InputException {
    SiteBuilder site = RandomTree.grow(seed, 8, seed % 2 * 0.5);
    assertThat(design(site, REFERENCE).solution()).isPresent();
  }

  @Test
  public void givesOneDesignForOneSeed() throws InputException {
    SiteBuilder first = RandomTree.grow(5, 8, 0.5);
    SiteBuilder second = RandomTree.grow(5, 8, 0.5);
    design(first, REFERENCE, context().withThreads(1));
    design(second, REFERENCE, context().withThreads(2));
    assertThat(first.alternative().getDesign()).isNotNull();
    assertThat(EcoreUtil.equals(first.alternative(), second.alternative())).isTrue();
  }

  @Test
  public void keepsLockedSizesAndLevels() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0, 0, 0, 0);
    pipe(site, 1).setLockedDiameter(0.3);
    pipe(site, 2).setLockedInvertUp(-3.0);
    pipe(site, 3).setLockedInvertDown(-4.5);
    DesignSolution solution = design(site, REFERENCE).solution().orElseThrow();
    assertThat(solution.diameter(1)).isEqualTo(0.3);
    assertThat(solution.invertUp(2)).isCloseTo(-3, within(1e-6));
    assertThat(solution.invertDown(3)).isCloseTo(-4.5, within(1e-6));
  }

  @Test
  public void leavesAnExistingPipeAsItIsAndChargesNothingForIt() throws InputException {
    SiteBuilder site = RandomTree.chain(0, 0, 0);
    Pipe old = pipe(site, 1);
    old.setExisting(true);
    old.getFrom().setExisting(true);
    old.getTo().setExisting(true);
    old.setLockedDiameter(0.229);
    old.setLockedInvertUp(-2.5);
    old.setLockedInvertDown(-2.51);
    DesignSolution solution = design(site, REFERENCE).solution().orElseThrow();
    assertThat(solution.diameter(1)).isEqualTo(0.229);
    assertThat(solution.invertDown(1)).isCloseTo(-2.51, within(1e-6));
    assertThat(solution.cost()).isCloseTo(solution.pipeCost(0) + 10_000, within(1e-6));
  }

  @Test
  public void endsAtTheFixedInvertOfAnOutfall() {
    DesignProblem problem = twoPipesTo(OutfallSpec.at(0).withFixedInvert(-3));
    DesignSolution solution = solver().solve(problem, context()).solution().orElseThrow();
    assertThat(solution.invertDown(1)).isCloseTo(-3, within(1e-6));
  }

  @Test
  public void staysAboveTheLowestInvertOfAnOutfall() {
    // The smallest pipes would end at -2.21.
    DesignProblem problem = twoPipesTo(OutfallSpec.at(0).withLowestInvert(-2.1));
    DesignSolution solution = solver().solve(problem, context()).solution().orElseThrow();
    assertThat(solution.invertDown(1)).isGreaterThanOrEqualTo(-2.1 - 1e-6);
  }

  @Test
  public void designsSeveralTreesAndAnUnusedOutfall() throws InputException {
    SiteBuilder site = RandomTree.chain(1, 0.5, 0);
    site.pipe("P9", site.manhole("MH9", 0, 100), site.outfall("OF2", 60, 100));
    site.outfall("OF3", 0, 200);
    assertThat(design(site, REFERENCE).solution().orElseThrow().cost()).isGreaterThan(60_000);
  }

  @Test
  public void liftsWhereGravityCannotOrRefuses() throws InputException {
    Outcome<DesignSolution> outcome = design(RandomTree.chain(0, 3, 6, 9), REFERENCE);
    if (outcome.status() != Status.UNSUPPORTED) {
      assertThat(outcome.solution().orElseThrow().cost()).isGreaterThan(250_000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kerman", "li-matthew", "li-matthew-pumps", "mays-wenzel"})
  public void honoursOtherRuleSetsOrRefuses(String id) throws InputException {
    RuleSet rules = RuleSets.named(id).toBuilder().loads(Loads.perMetre(4e-4)).build();
    Outcome<DesignSolution> outcome = design(RandomTree.grow(6, 5, 0.2), rules);
    assertThat(outcome.status()).isIn(Status.OPTIMAL, Status.FEASIBLE, Status.UNSUPPORTED);
  }

  @Test
  public void laysAForceMainUpAHillOrRefuses() throws InputException {
    Outcome<DesignSolution> outcome =
        design(RandomTree.chain(0, 5, 10, 15, 20), RuleSets.named("reference-pumped"));
    if (outcome.status() != Status.UNSUPPORTED) {
      assertThat(outcome.solution().orElseThrow().isForceMain(2)).isTrue();
    }
  }

  @Test
  public void countsUpkeepOrRefuses() throws InputException {
    Outcome<DesignSolution> outcome =
        design(RandomTree.chain(0, 4, 8), REFERENCE.toBuilder().upkeepOver(30, 0.04).build());
    if (outcome.status() != Status.UNSUPPORTED) {
      DesignSolution solution = outcome.solution().orElseThrow();
      assertThat(outcome.bound().orElse(solution.objective())).isGreaterThan(solution.cost());
    }
  }

  @Test
  public void namesAPipeThatIsTooSteep() throws InputException {
    Outcome<DesignSolution> outcome = design(RandomTree.chain(40, 40, 0, 0), REFERENCE);
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.message()).contains("P2");
  }

  @Test
  public void findsNoDesignWhereOnlyAForbiddenLiftWouldDo() throws InputException {
    RuleSet gravity = REFERENCE.toBuilder().allowsLiftStations(false).build();
    assertThat(design(RandomTree.chain(0, 3, 6, 9), gravity).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  public void stopsWhenCancelled() throws InputException {
    NullProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    SiteBuilder site = RandomTree.grow(7, 8, 0.5);
    assertThat(design(site, REFERENCE, context().withMonitor(monitor)).status())
        .isEqualTo(Status.CANCELLED);
  }

  @Test
  public void stillAnswersWhenOutOfTime() throws InputException {
    SiteBuilder site = RandomTree.grow(8, 8, 0.5);
    assertThat(design(site, REFERENCE, context().withTimeLimit(0)).solution()).isPresent();
  }

  protected final Outcome<DesignSolution> design(SiteBuilder site, RuleSet rules)
      throws InputException {
    return design(site, rules, context());
  }

  /** Solves, puts any design into the site, and demands that the checker finds no error in it. */
  protected final Outcome<DesignSolution> design(
      SiteBuilder site, RuleSet rules, SolveContext context) throws InputException {
    DesignMapper mapper = DesignMapper.of(site.alternative().getLayout(), rules);
    Outcome<DesignSolution> outcome = solver().solve(mapper.problem(), context);
    if (outcome.solution().isPresent()) {
      site.alternative().setDesign(mapper.design(outcome.solution().get()));
      assertThat(PlanChecker.check(site.site(), site.alternative(), rules))
          .filteredOn(Finding::isError)
          .extracting(Finding::message)
          .isEmpty();
    } else if (outcome.status() != Status.CANCELLED) {
      assertThat(outcome.message()).isNotBlank();
    }
    return outcome;
  }

  protected static Pipe pipe(SiteBuilder site, int number) {
    return site.alternative().getLayout().getPipes().get(number);
  }

  private static DesignProblem twoPipesTo(OutfallSpec outfall) {
    DesignProblem.Builder problem = DesignProblem.builder(REFERENCE);
    int first = problem.addPipe("P1", PipeSpec.of(50, 0, 0, 0.001));
    int last = problem.addPipe("P2", PipeSpec.of(50, 0, 0, 0.002));
    return problem.connect(first, last).discharge(last, problem.addOutfall(outfall)).build();
  }
}
