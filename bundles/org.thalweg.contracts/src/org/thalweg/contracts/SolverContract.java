package org.thalweg.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engineering.check.Finding;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Status;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.PlanSettings;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/**
 * What every solver, cost model and load model must do. Extend it, and run the class as a JUnit
 * plug-in test with Thalweg's feature in the target platform. It plans small sites with the
 * installed extension, and has the checker judge them.
 *
 * <pre>
 * class HouseMethodTest extends SolverContract {
 *   HouseMethodTest() {
 *     super("edge-selection", "house");
 *   }
 * }
 * </pre>
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract {
  private static final String RULES = "reference";

  private final String option;
  private final String id;

  /**
   * Names the extension as the command line does.
   *
   * @param option {@code local-placement}, {@code placement}, {@code edge-selection}, {@code
   *     iteration-selection}, {@code design}, {@code cost-model} or {@code load-model}
   */
  protected SolverContract(String option, String id) {
    this.option = option;
    this.id = id;
  }

  /** Further settings for every run, with the keys that {@code --set} takes. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  @ParameterizedTest
  @EnumSource(Town.class)
  void plansLegally(Town town) throws InputException, SolverException {
    legal(plan(town, RULES, Map.of(), new NullProgressMonitor()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ten-states", "uk-foul"})
  void keepsTheRulesOfAStandardOrSaysThatItCannot(String rules)
      throws InputException, SolverException {
    PlanResult result = plan(Town.LEVEL_BLOCKS, rules, Map.of(), new NullProgressMonitor());
    if (result.status() == Status.UNSUPPORTED) {
      assertTrue(result.failure().isPresent(), "A refusal must give its reason.");
    } else {
      legal(result);
    }
  }

  @Test
  void givesOnePlanForOneSeedOnAnyNumberOfThreads() throws InputException, SolverException {
    assertTrue(
        EcoreUtil.equals(blocks(PlanSettings.THREADS, "1"), blocks(PlanSettings.THREADS, "4")),
        "Two runs gave different plans. Draw all chance from the context's seed.");
  }

  @Test
  void stillPlansLegallyWithNoTimeLeft() throws InputException, SolverException {
    blocks(PlanSettings.TIME_LIMIT, "0.001");
  }

  @Test
  void keepsALockedPipe() throws InputException, SolverException {
    Alternative first = blocks(PlanSettings.SEED, "1");
    Pipe locked = first.getLayout().getPipes().get(0);
    locked.setLockedDiameter(0.3);
    locked.getFrom().setLocked(true);
    locked.getTo().setLocked(true);

    Alternative second =
        legal(Planner.plan(Town.LEVEL_BLOCKS.site(), first, new NullProgressMonitor()));

    assertTrue(
        second.getLayout().getPipes().stream()
            .anyMatch(
                pipe ->
                    pipe.getId().equals(locked.getId())
                        && Network.line(pipe).equalsExact(Network.line(locked))),
        "The locked pipe has gone, moved or turned round.");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 1000})
  void endsWithALegalPlanOrNoneWhenCancelled(int questions) throws InputException, SolverException {
    AtomicInteger asked = new AtomicInteger();
    IProgressMonitor impatient =
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            return asked.incrementAndGet() > questions;
          }
        };
    PlanResult result = plan(Town.LEVEL_BLOCKS, RULES, Map.of(), impatient);
    if (result.alternative().isPresent()) {
      legal(result);
    } else {
      assertEquals(Status.CANCELLED, result.status());
    }
  }

  private Alternative blocks(String key, String value) throws InputException, SolverException {
    return legal(plan(Town.LEVEL_BLOCKS, RULES, Map.of(key, value), new NullProgressMonitor()));
  }

  private PlanResult plan(
      Town town, String rules, Map<String, String> more, IProgressMonitor monitor)
      throws InputException, SolverException {
    Map<String, String> values = new HashMap<>();
    // A search would hide the solver's work behind its own, but a policy needs one to steer.
    if (!option.equals(Stage.ITERATION_SELECTION.option())) {
      values.put(Stage.EDGE_SELECTION.option(), "shortest-path");
    }
    values.put(option, id);
    values.putAll(settings());
    values.putAll(more);
    return Planner.plan(town.site(), town.start(rules, values), monitor);
  }

  private static Alternative legal(PlanResult result) {
    assertEquals("", result.failure().orElse(""), "There is no plan.");
    assertEquals(
        List.of(),
        result.findings().stream().filter(Finding::isError).map(Finding::message).toList(),
        "The plan breaks the rules.");
    assertTrue(result.isLegal(), "The plan has no design.");
    return result.alternative().orElseThrow();
  }
}
