package org.thalweg.contracts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.Planner;
import org.thalweg.planning.run.SolverException;
import org.thalweg.planning.run.Stage;

/**
 * What every rule check must do: take a plan in any state of editing, and leave it as it is. Extend
 * it as you would {@link SolverContract}, and test the rule itself with {@link #findings}.
 */
public abstract class CheckContract {
  private static final Town TOWN = Town.LEVEL_BLOCKS;

  private final String id;

  /** Names the check by the id in its declaration. */
  protected CheckContract(String id) {
    this.id = id;
  }

  /**
   * What the check reports on two level blocks, planned under the {@code reference} rules.
   *
   * @param settings the check's own, by their ids
   * @param edit changes the plan before it is checked
   */
  protected final List<Finding> findings(Map<String, String> settings, Consumer<Alternative> edit)
      throws InputException {
    Site site = TOWN.site();
    Alternative plan = plan(site, settings);
    edit.accept(plan);
    Alternative before = EcoreUtil.copy(plan);
    Declared<?> check = declared();
    List<Finding> own = new ArrayList<>();
    for (Finding finding : PlanChecker.check(site, plan, RuleSets.of(plan))) {
      assertFalse(finding.message().contains("'" + id + "' failed"), finding.message());
      if (finding.rule() == Rule.PLUGIN && finding.message().contains(check.name().substring(1))) {
        own.add(finding);
      }
    }
    assertTrue(EcoreUtil.equals(before, plan), "The check changed the plan.");
    return own;
  }

  @Test
  void takesAFinishedPlan() throws InputException {
    findings(Map.of(), plan -> {});
  }

  @Test
  void takesAPlanWithoutADesign() throws InputException {
    findings(Map.of(), plan -> plan.setDesign(null));
  }

  @Test
  void takesAnEmptyPlan() throws InputException {
    findings(
        Map.of(),
        plan -> {
          plan.setDesign(null);
          plan.setLayout(SewerFactory.eINSTANCE.createLayout());
        });
  }

  @Test
  void takesALoopOfPipesThatTheDesignLacks() throws InputException {
    findings(
        Map.of(),
        plan -> {
          Pipe there = plan.getLayout().getPipes().get(0);
          Pipe back = SewerFactory.eINSTANCE.createPipe();
          back.setId("back");
          back.setFrom(there.getTo());
          back.setTo(there.getFrom());
          plan.getLayout().getPipes().add(back);
          plan.getDesign().setStale(true);
        });
  }

  private Declared<?> declared() {
    return RuleExtensions.CHECKS.installed().stream()
        .filter(check -> check.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No check is named " + id + ". " + RuleExtensions.problems()));
  }

  private Alternative plan(Site site, Map<String, String> settings) throws InputException {
    String key = RuleExtensions.CHECKS.option() + "." + id;
    Map<String, String> values =
        new HashMap<>(Map.of(Stage.EDGE_SELECTION.option(), "shortest-path", key, "binding"));
    settings.forEach((setting, value) -> values.put(key + "." + setting, value));
    try {
      return Planner.plan(site, TOWN.start("reference", values), new NullProgressMonitor())
          .alternative()
          .orElseThrow();
    } catch (SolverException fault) {
      throw new AssertionError(fault);
    }
  }
}
