package org.thalweg.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.model.Alternative;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlanResult;
import org.thalweg.planning.run.Planner;

/** Cost models, load models and checks reach the solvers and the checker alike. */
class RuleExtensionsTest {
  private static final Town TOWN = Town.ONE_WINDING_ROAD;

  @Test
  void aCostModelPricesThePlanAndItsRedesign() throws Exception {
    PlanResult result = plan("cost-model=flat", "cost-model.price=7");
    Alternative plan = result.alternative().orElseThrow();
    double expected = 7 * length(plan) + 1000 * plan.getLayout().getManholes().size();

    assertThat(result.isLegal()).isTrue();
    assertThat(plan.getDesign().getCost()).isCloseTo(expected, within(0.01));
    PlanResult again = Planner.design(TOWN.site(), plan, new NullProgressMonitor());
    assertThat(again.alternative().orElseThrow().getDesign().getCost())
        .isCloseTo(expected, within(0.01));
  }

  @Test
  void aLoadModelGivesTheFlows() throws Exception {
    PlanResult result = plan("load-model=steady", "load-model.flow=0.0003");
    Alternative plan = result.alternative().orElseThrow();

    assertThat(result.isLegal()).isTrue();
    assertThat(plan.getDesign().getPipes().stream().mapToDouble(PipeDesign::getFlow).max())
        .hasValueCloseTo(0.0003 * length(plan), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"binding, false, true", "advisory, true, true", "off, true, false"})
  void aCheckIsAsStrictAsThePlanSays(String strictness, boolean legal, boolean reported)
      throws Exception {
    PlanResult result = plan("check.long=" + strictness, "check.long.most=1");
    int pipes = result.alternative().orElseThrow().getLayout().getPipes().size();

    assertThat(result.isLegal()).isEqualTo(legal);
    assertThat(result.findings())
        .filteredOn(finding -> finding.message().matches("Long pipes: P\\d+ is long."))
        .hasSize(reported ? pipes : 0);
  }

  @Test
  void aCheckThatFailsIsNamedAndThePlanIsNotCalledLegal() throws Exception {
    PlanResult result = plan("check.throwing=binding");

    assertThat(result.isLegal()).isFalse();
    assertThat(result.findings().get(0).message())
        .contains("'throwing' failed", "no licence", "org.thalweg.contracts");
  }

  @Test
  void aPlanRecordsItsChecksAndWarnsOfOneThatIsGone() throws Exception {
    Alternative plan = plan().alternative().orElseThrow();
    assertThat(plan.getSettings().get("check.long")).isEqualTo("off");

    plan.getSettings().put("check.gone", "binding");
    plan.getSettings().put("check.gone.size", "3");
    List<Finding> findings = PlanChecker.check(TOWN.site(), plan, RuleSets.of(plan));

    assertThat(findings).noneMatch(Finding::isError);
    assertThat(findings).singleElement().asString().contains("'gone' is not installed");
  }

  @ParameterizedTest
  @CsvSource({
    "cost-model=gone, 'choose one of: rules, flat, absent'",
    "cost-model=absent, Update or remove the plug-in org.thalweg.contracts",
    "cost-model.price=3, has no setting",
    "check.long=maybe, 'one of binding, advisory, off'",
    "check.long.mots=3, Use one of: most",
    "check.long.most=far, must be a number"
  })
  void aBadChoiceIsRefusedWithWhatWouldDo(String setting, String message) {
    assertThatThrownBy(() -> plan(setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "cost-model, null, returned null",
    "cost-model, throws, no licence",
    "cost-model, negative, gave -1.0 as the price",
    "load-model, null, returned null",
    "load-model, throws, no licence",
    "load-model, negative, gave -1.0 as a design flow"
  })
  void aFaultyModelIsBlamedAndNotTheSolverThatAskedIt(String option, String fault, String reason) {
    assertThatThrownBy(() -> plan(option + "=faulty", option + ".fault=" + fault))
        .hasMessageStartingWith("The " + option.replace('-', ' ') + " 'faulty' failed")
        .hasMessageContaining(reason);
  }

  @Test
  void anIterationSelectorGetsItsSettings() {
    assertThatThrownBy(
            () ->
                plan(
                    "edge-selection=annealing",
                    "iteration-selection=telling",
                    "iteration-selection.word=swordfish"))
        .hasMessageContainingAll("telling", "swordfish");
  }

  @Test
  void aMalformedDeclarationIsListed() {
    assertThat(RuleExtensions.problems()).singleElement().asString().contains("has no id");
  }

  @Test
  void theContractFailsACheckThatThrows() {
    CheckContract contract = new CheckContract("throwing") {};

    assertThatThrownBy(contract::takesAFinishedPlan).hasMessageContaining("no licence");
  }

  @Nested
  class LongPipes extends CheckContract {
    LongPipes() {
      super("long");
    }
  }

  @Nested
  class Steady extends SolverContract {
    Steady() {
      super("load-model", "steady");
    }
  }

  private static double length(Alternative plan) {
    return plan.getLayout().getPipes().stream().mapToDouble(Network::length).sum();
  }

  private static PlanResult plan(String... settings) throws Exception {
    Map<String, String> values = new HashMap<>(Map.of("edge-selection", "shortest-path"));
    for (String setting : settings) {
      values.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return Planner.plan(TOWN.site(), TOWN.start("reference", values), new NullProgressMonitor());
  }
}
