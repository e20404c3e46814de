package org.thalweg.design.tests;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.Friction;
import org.thalweg.engineering.Hydraulics;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.PipeCatalogue;
import org.thalweg.engineering.ReferenceRules;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.SizeTable;
import org.thalweg.engineering.prices.BandedCosts;
import org.thalweg.engineering.prices.PriceTable;
import org.thalweg.model.query.Ground;
import org.thalweg.testing.SiteBuilder;

/** Seeded rule sets in the manner of municipal standards, and rough ground to try them on. */
final class Standards {
  private static final Friction CLAY = Friction.manning(0.013);
  private static final SizeTable SLOPES =
      SizeTable.upTo(Map.of(0.2, 0.005, 0.25, 0.003, 0.375, 0.0015));
  private static final PipeCatalogue PIPES =
      new PipeCatalogue(
          List.of(
              new PipeCatalogue.Size(0.2, "PVC", CLAY, 30),
              new PipeCatalogue.Size(0.25, "PVC", CLAY, 34),
              new PipeCatalogue.Size(0.3, "PVC", CLAY, 41),
              new PipeCatalogue.Size(0.45, "concrete", CLAY, 60)));

  private Standards() {}

  /** Banded prices, a slope table, drops at turns, and at times no oversizing. */
  static RuleSet.Builder of(Random random) {
    return plain()
        .loads(Loads.perMetre(random.nextDouble() * 4e-4))
        .maxDepth(3.5 + 3 * random.nextDouble())
        .matchedHeight(List.of(0.0, 0.8, 1.0).get(random.nextInt(3)))
        .allowsOversizing(random.nextBoolean())
        .dropAtTurn(10, 0.06)
        .dropAtTurn(80, 0.3 * random.nextDouble());
  }

  static RuleSet.Builder plain() {
    return plain(9000);
  }

  /** The same with lift stations at another price. */
  static RuleSet.Builder plain(double station) {
    FlowLimits limits = FlowLimits.velocities(0.6, 4.5);
    PriceTable laying = table(List.of(60.0, 85.0, 130.0, 220.0), List.of(70.0, 95.0, 150.0, 250.0));
    PriceTable manholes = table(List.of(2e3, 2.5e3, 3.5e3, 5e3), List.of(3e3, 3.5e3, 4.5e3, 6e3));
    return ReferenceRules.create().toBuilder()
        .catalogue(PIPES)
        .hydraulics(
            Hydraulics.fullBore(
                PIPES::friction, (size, flow) -> limits.withMinSlope(SLOPES.at(size))))
        .costs(new BandedCosts(PIPES, laying, manholes, station, 2e4))
        .minDrop(0.03);
  }

  /** Rolling ground, on which it stands the site's manholes. */
  static Ground roll(SiteBuilder site, double height) {
    Ground ground = (x, y) -> height * (Math.sin(x / 13 + y / 31) + Math.cos(y / 9) + x / 60);
    site.alternative()
        .getLayout()
        .getManholes()
        .forEach(manhole -> manhole.setGround(ground.levelAt(manhole.getX(), manhole.getY())));
    return ground;
  }

  private static PriceTable table(List<Double> small, List<Double> large) {
    return new PriceTable(List.of(0.3, 0.6), List.of(2.0, 2.5, 3.3, 8.0), List.of(small, large));
  }
}
