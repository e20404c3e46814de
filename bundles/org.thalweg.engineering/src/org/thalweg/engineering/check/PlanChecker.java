package org.thalweg.engineering.check;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Site;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.terrain.Grounds;

/**
 * Holds a plan against a rule set. It trusts nothing that the plan states: lengths, flows and costs
 * are worked out afresh. It accepts any half-edited layout, only reads it, and is quick enough to
 * run after each edit.
 */
public final class PlanChecker {
  /** In metres: by how much a length may pass its limit without a finding. */
  public static final double LENGTH_TOLERANCE = GeometryCheck.LENGTH_TOLERANCE;

  private PlanChecker() {}

  /** What is wrong with an alternative, errors first. The plan is legal if there is no error. */
  public static List<Finding> check(Site site, Alternative alternative, RuleSet rules) {
    Ground ground = rules.coversWholePipe() ? Grounds.of(site.getTerrain()) : Ground.UNKNOWN;
    return check(site, alternative, rules, ground);
  }

  /** The same, for a caller that already has the levels of the site's terrain. */
  public static List<Finding> check(
      Site site, Alternative alternative, RuleSet rules, Ground ground) {
    Layout layout = alternative.getLayout();
    Neighborhood streets = site.getNeighborhood();
    Network network = Network.of(alternative);
    PlanIndex plan = PlanIndex.of(layout);
    RoadArea road = RoadArea.of(streets.getCorridor());
    Findings findings = new Findings(centre(plan, streets.getCorridor()));

    new NetworkCheck(layout, network, findings).run();
    new GeometryCheck(plan, network, road, rules, findings).run();
    new AlignmentCheck(plan, road, rules, findings).run(streets);
    new MeetingCheck(plan, findings).run();
    new TurnCheck(plan, network, rules, findings).run();
    new CutCheck(layout, network, plan, road, rules, findings).run(streets.getRoads());
    new ServiceCheck(plan, road, rules, findings)
        .run(streets, layout.getUnserved(), site.getObstacles());
    ClearanceCheck.run(site, alternative, plan, rules, ground, findings);
    DesignFlows flows = DesignFlows.of(site, alternative, rules);
    LoadCheck loads = new LoadCheck(rules, findings);
    loads.run(site, flows);
    Design design = alternative.getDesign();
    if (design != null) {
      loads.runOnForceMains(design);
      new DesignCheck(layout, design, network, rules, findings).run(ground, flows);
      if (!design.isStale()) {
        new GradeCheck(GradeLine.of(alternative, rules), rules.units(), findings).run(design);
      }
    } else if (!layout.getPipes().isEmpty()) {
      findings.overall(
          Rule.DESIGN, Severity.ERROR, "The pipes have no sizes and levels. Design the plan.");
    }
    new PluginChecks(site, alternative, rules, findings).run();
    return findings.sorted();
  }

  /** Where a finding about the whole plan points: its first outfall, or the middle of the site. */
  private static Coordinate centre(PlanIndex plan, Geometry corridor) {
    return plan.manholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .findFirst()
        .map(Findings::at)
        .orElseGet(
            () -> corridor.isEmpty() ? new Coordinate() : corridor.getEnvelopeInternal().centre());
  }
}
