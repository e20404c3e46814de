package org.thalweg.engineering.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Rule;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Road;
import org.thalweg.model.SewerFactory;
import org.thalweg.testing.SiteBuilder;

/**
 * A legal plan to spoil: a level street, 120 m long and 8 m wide, where MH1 drains through P1 to
 * MH2 and through P2 to the outfall OF1.
 */
final class Street {
  static final RuleSet RULES = ReferenceRules.create();

  final SiteBuilder builder = new SiteBuilder("POLYGON ((-4 -4, 124 -4, 124 4, -4 4, -4 -4))");
  final Manhole head = builder.manhole("MH1", 0, 0);
  final Manhole middle = builder.manhole("MH2", 60, 0);
  final Manhole outfall = builder.outfall("OF1", 120, 0);
  final Pipe first = builder.pipe("P1", head, middle);
  final Pipe second = builder.pipe("P2", middle, outfall);
  final PipeDesign upper = builder.design(first, 0.15, -1.65, -1.95);
  final PipeDesign lower = builder.design(second, 0.15, -2.025, -2.325);

  Street() {
    road("R1", "LINESTRING (0 0, 120 0)");
    upper.setFlow(0.0012);
    lower.setFlow(0.0024);
    // 60 m at 23.004 + 7.728, 60 m at 23.004 + 12.2758, and three manholes.
    design().setCost(33_960.71);
  }

  Alternative alternative() {
    return builder.alternative();
  }

  Layout layout() {
    return alternative().getLayout();
  }

  Design design() {
    return alternative().getDesign();
  }

  void corridor(String wkt) {
    builder.site().getNeighborhood().setCorridor(SiteBuilder.geometry(wkt));
  }

  Road road(String id, String wkt) {
    Road road = SewerFactory.eINSTANCE.createRoad();
    road.setId(id);
    road.setCentreline(SiteBuilder.geometry(wkt));
    builder.site().getNeighborhood().getRoads().add(road);
    return road;
  }

  List<Finding> findings(RuleSet rules) {
    return PlanChecker.check(builder.site(), alternative(), rules);
  }

  List<Finding> findings(Rule rule) {
    return findings(RULES).stream().filter(finding -> finding.rule() == rule).toList();
  }

  /** The one finding of a rule, which must have these words. */
  Finding only(Rule rule, String... words) {
    assertThat(findings(rule)).hasSize(1);
    assertThat(findings(rule).get(0).message()).contains(words);
    return findings(rule).get(0);
  }
}
