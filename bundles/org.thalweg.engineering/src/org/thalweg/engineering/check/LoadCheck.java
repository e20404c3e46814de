package org.thalweg.engineering.check;

import java.util.List;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.LoadPoint;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Site;

/** Warns of each load that the site holds and that the pipes do not take as the user may think. */
final class LoadCheck {
  /** Up to so many far-off buildings have a finding each. */
  private static final int MOST_LISTED = 10;

  private final Loads model;
  private final Units units;
  private final Findings findings;

  LoadCheck(RuleSet rules, Findings findings) {
    model = rules.loads();
    units = rules.units();
    this.findings = findings;
  }

  void run(Site site, DesignFlows flows) {
    for (LoadLayer layer : SiteLoads.layers(site, model.system())) {
      if (!LoadWords.counts(model, layer.getKind())) {
        findings.overall(
            Rule.LOADS,
            Severity.WARNING,
            "These rules take no account of %s. Use rules that have %s."
                .formatted(LoadWords.describe(layer, units), LoadWords.need(layer.getKind())));
      }
    }
    List<LoadPoint> far =
        flows.farOff().stream().filter(point -> LoadWords.counts(model, point.kind())).toList();
    List<LoadPoint> buildings = far.stream().filter(LoadPoint::isBuilding).toList();
    if (buildings.size() > MOST_LISTED) {
      warn(
          buildings.get(0),
          "%d buildings with %s stand over %s from every pipe, and are left out of the flows. Extend the sewers, or raise connection-reach."
              .formatted(buildings.size(), LoadWords.total(buildings, units), reach()));
    }
    far.stream()
        .filter(point -> !point.isBuilding() || buildings.size() <= MOST_LISTED)
        .forEach(this::warnOf);
  }

  private void warnOf(LoadPoint point) {
    String message =
        point.isBuilding()
            ? "A building with %s stands over %s from every pipe, and is left out of the flows. Extend the sewers, or raise connection-reach."
            : "A point load of %s lies over %s from every pipe. The nearest takes it all the same: check its place.";
    warn(point, message.formatted(LoadWords.total(List.of(point), units), reach()));
  }

  private void warn(LoadPoint point, String message) {
    findings.add(Rule.LOADS, Severity.WARNING, message, point.at());
  }

  private String reach() {
    return units.distance().brief(model.connectionReach());
  }
}
