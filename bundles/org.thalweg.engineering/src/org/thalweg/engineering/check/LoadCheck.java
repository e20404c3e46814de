package org.thalweg.engineering.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.loads.LoadPoint;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Design;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

/** Warns of each load that the site holds and that the pipes do not take as the user may think. */
final class LoadCheck {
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
    if (!buildings.isEmpty()) {
      String held = LoadWords.total(buildings, units);
      warn(
          buildings.get(0),
          (buildings.size() == 1
                  ? "A building with %s is left out of the flows, as it stands".formatted(held)
                  : "%d buildings with %s are left out of the flows, as they stand"
                      .formatted(buildings.size(), held))
              + " over %s from every pipe. Extend the sewers, or raise connection-reach."
                  .formatted(reach()));
    }
    for (LoadPoint point : far) {
      if (!point.isBuilding()) {
        warn(
            point,
            "A point load of %s lies over %s from every pipe. The nearest takes it all the same: check its place."
                .formatted(units.flow().brief(point.amount()), reach()));
      }
    }
  }

  /** The flows count the street along a force main, which no gravity connection can join. */
  void runOnForceMains(Design design) {
    List<Pipe> mains =
        design.getPipes().stream()
            .filter(PipeDesign::isForceMain)
            .map(PipeDesign::getPipe)
            .filter(pipe -> !pipe.isExisting())
            .toList();
    if (!mains.isEmpty() && !design.isStale()) {
      findings.add(
          Rule.LOADS,
          Severity.WARNING,
          "For %s the only sewer is a force main (%s), which takes no gravity connection. The flows assume that what lies beside it is pumped in. Those pumps, or a gravity sewer beside the main, are not planned or priced."
              .formatted(
                  units.distance().brief(mains.stream().mapToDouble(Network::length).sum()),
                  Findings.ids(mains)),
          Findings.at(mains.get(0)),
          mains.toArray(EObject[]::new));
    }
  }

  private void warn(LoadPoint point, String message) {
    findings.add(Rule.LOADS, Severity.WARNING, message, point.at());
  }

  private String reach() {
    return units.distance().brief(model.connectionReach());
  }
}
