package org.thalweg.formats.network;

import java.util.List;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/**
 * A plan in which every pipe has a size and levels, as a pipe network needs.
 *
 * @param manholes those that a pipe touches
 * @param frame the site's own coordinates, or its plane if those are degrees
 */
public record DesignedPlan(
    Alternative alternative,
    List<Manhole> manholes,
    Network network,
    RuleSet rules,
    GradeLine grade,
    SiteFrame frame) {
  /** Slopes below this, in pipes that are level or rise, tell nothing of the roughness. */
  private static final double FLATTEST = 1e-4;

  /**
   * The plan of a request.
   *
   * @param product what is being written, such as "A SWMM model"
   */
  public static DesignedPlan of(ExportRequest request, String product) throws InputException {
    Alternative plan = request.alternative();
    Network network = Network.of(plan);
    List<Pipe> pipes = plan.getLayout().getPipes();
    Design design = plan.getDesign();
    if (pipes.isEmpty()) {
      throw new InputException(product + " needs pipes, and this plan has none. Plan it first.");
    }
    if (design == null
        || design.isStale()
        || !pipes.stream().allMatch(pipe -> isLaid(pipe, network))) {
      throw new InputException(
          product + " needs a size and levels for every pipe as it now lies. Design the plan.");
    }
    List<Manhole> all = plan.getLayout().getManholes();
    List<String> loose =
        all.stream().filter(each -> isLoose(each, network)).map(Manhole::getId).toList();
    if (!loose.isEmpty()) {
      request.warn("Left out, as no pipe touches them: " + Words.list(loose) + ".");
    }
    RuleSet rules = RuleSets.of(plan);
    return new DesignedPlan(
        plan,
        all.stream().filter(each -> !isLoose(each, network)).toList(),
        network,
        rules,
        GradeLine.of(plan, rules),
        SiteFrame.of(request.site()).planar());
  }

  public List<Pipe> pipes() {
    return alternative.getLayout().getPipes();
  }

  public PipeDesign design(Pipe pipe) {
    return network.design(pipe).orElseThrow();
  }

  /** Manning's n that gives a gravity pipe the full-bore capacity which it has under the rules. */
  public double manningsN(Pipe pipe) {
    PipeDesign sized = design(pipe);
    double radius = sized.getDiameter() / 4;
    double slope = Math.max(FLATTEST, LaidPipe.of(pipe, sized, 0).slope());
    double velocity = rules.hydraulics().friction(sized.getDiameter()).velocity(radius, slope);
    return Math.cbrt(radius * radius) * Math.sqrt(slope) / velocity;
  }

  /** What a manhole adds to the design flow. It is negative where peaks do not add up. */
  public double gain(Manhole manhole) {
    return flow(network.leaving(manhole)) - flow(network.arriving(manhole));
  }

  private double flow(List<Pipe> some) {
    return some.stream().mapToDouble(pipe -> design(pipe).getFlow()).sum();
  }

  private static boolean isLaid(Pipe pipe, Network network) {
    return network
        .design(pipe)
        .map(sized -> LaidPipe.of(pipe, sized, sized.getFlow()))
        .filter(laid -> laid.isComplete() && laid.length() > 0 && Double.isFinite(laid.flow()))
        .isPresent();
  }

  private static boolean isLoose(Manhole manhole, Network network) {
    return network.leaving(manhole).isEmpty() && network.arriving(manhole).isEmpty();
  }
}
