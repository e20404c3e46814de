package org.thalweg.engineering.loads;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.model.Alternative;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

/**
 * The design flow of each pipe of a plan, and what it rests on, worked out afresh from the site's
 * loads. Storm water travels at the velocity that a pipe's size and levels give, whatever velocity
 * the plan states. It accepts any half-edited layout.
 */
public final class DesignFlows {
  private final Map<Pipe, PipeFlow> flows;
  private final List<LoadPoint> farOff;

  private DesignFlows(Map<Pipe, PipeFlow> flows, List<LoadPoint> farOff) {
    this.flows = flows;
    this.farOff = farOff;
  }

  public static DesignFlows of(Site site, Alternative plan, RuleSet rules) {
    LayoutLoads loads = new LayoutLoads(plan.getLayout(), SiteLoads.of(site, rules.loads()));
    Network network = Network.of(plan);
    Travel travel =
        (pipe, flow) -> {
          Optional<PipeDesign> sized = network.design(pipe);
          return sized.isPresent() && sized.get().getDiameter() > 0
              ? velocity(sized.get(), flow, rules)
              : Travel.LIKELY.velocity(pipe, flow);
        };
    return new DesignFlows(loads.flows(travel), loads.farOff());
  }

  /** Empty for a pipe that is in a loop, or below one. */
  public Optional<PipeFlow> of(Pipe pipe) {
    return flows.containsKey(pipe) ? Optional.of(flows.get(pipe)) : Optional.empty();
  }

  public List<LoadPoint> farOff() {
    return farOff;
  }

  private static double velocity(PipeDesign sized, double flow, RuleSet rules) {
    if (sized.isForceMain() && rules.forceMains().isPresent()) {
      return rules.forceMains().get().velocity(sized.getDiameter(), flow);
    }
    double slope = PipeFacts.slope(sized);
    return Double.isFinite(slope + flow)
        ? rules.hydraulics().velocity(sized.getDiameter(), slope, flow)
        : 0;
  }
}
