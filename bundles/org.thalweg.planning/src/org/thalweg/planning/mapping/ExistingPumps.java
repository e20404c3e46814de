package org.thalweg.planning.mapping;

import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/**
 * Puts the lift stations and force mains that are built already into a design. Solvers need not
 * know of them, since they take the levels of existing pipes as they find them.
 */
public final class ExistingPumps {
  private ExistingPumps() {}

  public static void addTo(Alternative plan, RuleSet rules) {
    Design design = plan.getDesign();
    boolean any = false;
    for (PipeDesign sized : design.getPipes()) {
      Pipe pipe = sized.getPipe();
      Manhole from = pipe.getFrom();
      if (from.isExisting() && from.isExistingPumps()) {
        design.getLiftStations().add(from);
        any = true;
      }
      if (pipe.isExisting() && pipe.isExistingForceMain()) {
        pressurise(sized, rules);
        any = true;
      }
    }
    if (any) {
      Quantities sums = Quantities.of(plan, rules);
      design.setCost(sums.cost());
      design.setUpkeep(sums.upkeep());
    }
  }

  private static void pressurise(PipeDesign sized, RuleSet rules) {
    double bore = sized.getDiameter();
    sized.setForceMain(true);
    sized.setFilling(1);
    sized.setVelocity(
        rules
            .forceMains()
            .map(mains -> mains.velocity(bore, sized.getFlow()))
            .orElse(sized.getFlow() / (Math.PI * bore * bore / 4)));
  }
}
