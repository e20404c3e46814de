package org.thalweg.planning.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.LayoutLoads;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.loads.Travel;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.around.Levels;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.PipeSpec;

/**
 * Turns a layout into a design problem, and a solution of it into a design of that layout. Pipes
 * are numbered in the layout's order. The layout is only read.
 */
public final class DesignMapper {
  private final List<Pipe> pipes;
  private final DesignProblem problem;
  private final LayoutLoads loads;

  private DesignMapper(List<Pipe> pipes, DesignProblem problem, LayoutLoads loads) {
    this.loads = loads;
    this.pipes = pipes;
    this.problem = problem;
  }

  /** Reads a layout that has no terrain: its ground is straight from manhole to manhole. */
  public static DesignMapper of(Layout layout, RuleSet rules) throws InputException {
    return of(layout, rules, Ground.UNKNOWN);
  }

  /**
   * Reads a layout, and works out its flows from the rule set's loads.
   *
   * @throws InputException if it is not a set of trees that drain to outfalls, or lacks a level
   */
  public static DesignMapper of(Layout layout, RuleSet rules, Ground ground) throws InputException {
    return of(layout, rules, ground, Levels.NONE, SiteLoads.of(rules.loads()));
  }

  /** The same for a layout that may cross other lines, and takes a site's loads. */
  public static DesignMapper of(
      Layout layout, RuleSet rules, Ground ground, Levels levels, SiteLoads site)
      throws InputException {
    Network network = Network.of(layout);
    for (Manhole manhole : layout.getManholes()) {
      requireDrained(manhole, network);
    }
    LayoutLoads loads = new LayoutLoads(layout, site);
    Map<Pipe, PipeFlow> flows = loads.flows(Travel.LIKELY);
    Set<Pipe> drained = new HashSet<>();
    layout.getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .forEach(outfall -> drained.addAll(network.upstream(outfall)));
    DesignProblem.Builder builder = DesignProblem.builder(rules);
    Map<Pipe, Integer> numbers = new HashMap<>();
    for (Pipe pipe : layout.getPipes()) {
      if (!drained.contains(pipe)) {
        throw new InputException(
            "Pipe " + pipe.getId() + " drains into a loop. Cut the loop or reverse a pipe of it.");
      }
      double flow = flows.get(pipe).flow();
      PipeSpec spec = spec(pipe, flow).along(Arc.of(pipe), ground, rules.binding());
      numbers.put(pipe, builder.addPipe(pipe.getId(), levels.crossed(spec, Arc.of(pipe))));
    }
    for (Manhole manhole : layout.getManholes()) {
      if (manhole.getKind() == ManholeKind.OUTFALL) {
        int outfall = builder.addOutfall(Specs.outfall(manhole, manhole.getGround()));
        network.arriving(manhole).forEach(pipe -> builder.discharge(numbers.get(pipe), outfall));
      } else {
        int next = numbers.get(network.leaving(manhole).get(0));
        network.arriving(manhole).forEach(pipe -> builder.connect(numbers.get(pipe), next));
      }
    }
    return new DesignMapper(List.copyOf(layout.getPipes()), builder.build(), loads);
  }

  /** Where the flows depend on the design, they are here a first estimate. */
  public DesignProblem problem() {
    return problem;
  }

  /** Whether the flows depend on the design, as those of storm sewers do. */
  public boolean needsSettling() {
    return loads.dependOnDesign();
  }

  /**
   * A design that carries its own flows, which are those of its problem.
   *
   * @param start this mapper's problem, with the flows to try first
   * @param freeRounds how often the solver may choose the sizes afresh before they are held
   */
  public Outcome<DesignSolution> settle(
      DesignProblem start,
      int freeRounds,
      Function<DesignProblem, Outcome<DesignSolution>> solver) {
    return new Settling(start, this::ownFlows, solver).settle(freeRounds);
  }

  private double[] ownFlows(DesignSolution solution) {
    Map<Pipe, Integer> numbers = new HashMap<>();
    pipes.forEach(pipe -> numbers.put(pipe, numbers.size()));
    RuleSet rules = problem.rules();
    Map<Pipe, PipeFlow> flows =
        loads.flows(
            (pipe, flow) -> {
              int number = numbers.get(pipe);
              double diameter = solution.diameter(number);
              return solution.isForceMain(number)
                  ? rules.forceMains().orElseThrow().velocity(diameter, flow)
                  : rules.hydraulics().velocity(diameter, solution.slope(number), flow);
            });
    return pipes.stream().mapToDouble(pipe -> flows.get(pipe).flow()).toArray();
  }

  /** A new design that refers to the layout's pipes and manholes, and is in no alternative yet. */
  public Design design(DesignSolution solution) {

    List<PipeDesign> sized = new ArrayList<>();
    Design design = SewerFactory.eINSTANCE.createDesign();
    for (int i = 0; i < pipes.size(); i++) {
      double flow = solution.problem().pipe(i).flow();
      PipeDesign one = SewerFactory.eINSTANCE.createPipeDesign();
      one.setPipe(pipes.get(i));
      one.setDiameter(solution.diameter(i));
      one.setInvertUp(solution.invertUp(i));
      one.setInvertDown(solution.invertDown(i));
      one.setFlow(flow);
      one.setVelocity(solution.velocity(i));
      one.setFilling(solution.filling(i));
      one.setForceMain(solution.isForceMain(i));
      one.setCost(solution.pipeCost(i));
      sized.add(one);
      if (solution.isLifted(i)) {
        design.getLiftStations().add(pipes.get(i).getFrom());
      }
    }
    design.getPipes().addAll(sized);
    design.setCost(solution.cost());
    design.setUpkeep(solution.upkeep());
    return design;
  }

  private static void requireDrained(Manhole manhole, Network network) throws InputException {
    int leaving = network.leaving(manhole).size();
    String id = manhole.getId();
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      if (leaving > 0) {
        throw new InputException("A pipe leaves outfall " + id + ". Reverse it or delete it.");
      }
    } else if (leaving == 0) {
      throw new InputException("No pipe leaves manhole " + id + ". Draw one, or delete it.");
    } else if (leaving > 1) {
      throw new InputException(leaving + " pipes leave manhole " + id + ". Keep only one.");
    }
    if (!Double.isFinite(manhole.getGround())) {
      throw new InputException(
          "Manhole " + id + " has no ground level. Move it onto the terrain, or give it one.");
    }
  }

  private static PipeSpec spec(Pipe pipe, double flow) throws InputException {
    double length = Network.length(pipe);
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException("Pipe " + pipe.getId() + " has no length. Move one of its ends.");
    }
    PipeSpec spec =
        Specs.withLocks(
            PipeSpec.of(length, pipe.getFrom().getGround(), pipe.getTo().getGround(), flow), pipe);
    if (spec.lockedDiameter() <= 0) {
      throw new InputException("Pipe " + pipe.getId() + " needs a locked diameter over 0.");
    }
    return spec;
  }
}
