package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.thalweg.design.dp.DpSolver;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.reasons.PipeReasons;
import org.thalweg.model.Design;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.mapping.DesignMapper;
import org.thalweg.testing.SiteBuilder;

/** A site after {@code dp} has designed it, with ways to ask the checker about it. */
record Designed(SiteBuilder site, RuleSet rules, Ground ground, Outcome<DesignSolution> outcome) {
  static Designed of(SiteBuilder site, RuleSet rules) throws InputException {
    return of(site, rules, Ground.UNKNOWN);
  }

  static Designed of(SiteBuilder site, RuleSet rules, Ground ground) throws InputException {
    DesignMapper mapper = DesignMapper.of(site.alternative().getLayout(), rules, ground);
    Outcome<DesignSolution> outcome =
        new DpSolver().solve(mapper.problem(), SolveContext.standard());
    Designed designed = new Designed(site, rules, ground, outcome);
    if (outcome.solution().isPresent()) {
      site.alternative().setDesign(mapper.design(designed.solution()));
      assertThat(designed.errors()).isEmpty();
    }
    return designed;
  }

  DesignSolution solution() {
    return outcome.solution().orElseThrow();
  }

  Design design() {
    return site.alternative().getDesign();
  }

  PipeDesign pipe(int number) {
    return design().getPipes().get(number);
  }

  List<Boolean> forceMains() {
    return design().getPipes().stream().map(PipeDesign::isForceMain).toList();
  }

  List<String> errors() {
    return PlanChecker.check(site.site(), site.alternative(), rules, ground).stream()
        .filter(Finding::isError)
        .map(finding -> finding.rule().id() + ": " + finding.message())
        .toList();
  }

  PipeReasons reasons(int number) {
    return PipeReasons.of(Network.of(site.alternative()), pipe(number).getPipe(), rules, ground)
        .orElseThrow();
  }
}
