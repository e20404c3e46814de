package org.thalweg.engineering.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/**
 * What a plan is made of and what it costs, priced afresh from its design. Existing pipes and
 * manholes are counted but cost nothing, and a pipe with no design adds only its length.
 */
public final class Quantities {
  private final SortedMap<Double, Double> lengthByDiameter = new TreeMap<>();
  private final Map<Identified, Double> itemCosts = new HashMap<>();
  private final Map<Manhole, Double> stationCosts = new HashMap<>();
  private final Set<Pipe> dropped = new HashSet<>();
  private final RuleSet rules;
  private int manholes;
  private int liftStations;
  private double dropCost;
  private double pipeLength;
  private double designedLength;
  private double depthByLength;
  private double greatestDepth;
  private double pipeCost;
  private double excavationCost;
  private double manholeCost;
  private double liftCost;
  private double forceMainLength;
  private double maintenance;
  private double energy;

  private Quantities(RuleSet rules) {
    this.rules = rules;
  }

  public static Quantities of(Alternative alternative, RuleSet rules) {
    return of(alternative.getLayout(), Network.of(alternative), rules);
  }

  static Quantities of(Layout layout, Network network, RuleSet rules) {
    Quantities sums = new Quantities(rules);
    for (Pipe pipe : layout.getPipes()) {
      sums.pipeLength += Network.length(pipe);
      network.design(pipe).ifPresent(design -> sums.add(pipe, design));
      if (PipeFacts.needsDropStructure(pipe, network, rules)) {
        sums.dropped.add(pipe);
        sums.manholeCost += rules.dropStructures().price();
        sums.dropCost += rules.dropStructures().price();
      }
    }
    for (Manhole manhole : layout.getManholes()) {
      sums.add(manhole, network);
    }
    return sums;
  }

  /** Outfalls and lift stations included. */
  public int manholes() {
    return manholes;
  }

  public int liftStations() {
    return liftStations;
  }

  /** The inlets that fall far enough to need a drop structure. */
  public int dropStructures() {
    return dropped.size();
  }

  /** Whether a pipe ends in a drop structure. */
  public boolean hasDropStructure(Pipe pipe) {
    return dropped.contains(pipe);
  }

  public double pipeLength() {
    return pipeLength;
  }

  /** The part of the pipe length that is under pressure. */
  public double forceMainLength() {
    return forceMainLength;
  }

  /** Metres of pipe by diameter in metres, smallest first. */
  public SortedMap<Double, Double> lengthByDiameter() {
    return Collections.unmodifiableSortedMap(lengthByDiameter);
  }

  /** The depth to the invert, averaged along the designed pipes; 0 if there are none. */
  public double meanDepth() {
    return designedLength > 0 ? depthByLength / designedLength : 0;
  }

  /** The depth of the deepest invert. */
  public double greatestDepth() {
    return greatestDepth;
  }

  /** The pipes themselves, without the digging. */
  public double pipeCost() {
    return pipeCost;
  }

  public double excavationCost() {
    return excavationCost;
  }

  /** Manholes, with their drop structures. */
  public double manholeCost() {
    return manholeCost;
  }

  /** The part of the manhole cost that is drop structures. */
  public double dropCost() {
    return dropCost;
  }

  /** What the lift stations cost on top of their manholes. */
  public double liftCost() {
    return liftCost;
  }

  /** What one lift station costs on top of its manhole. */
  public double liftCost(Manhole station) {
    return stationCosts.getOrDefault(station, 0.0);
  }

  /** The capital cost: the sum of the four parts. */
  public double cost() {
    return pipeCost + excavationCost + manholeCost + liftCost;
  }

  /** One pipe, laid, or one manhole without its drop structures and its lift station. */
  public double cost(Identified pipeOrManhole) {
    return itemCosts.getOrDefault(pipeOrManhole, 0.0);
  }

  /** The present value of maintaining the new work over the rules' period of upkeep. */
  public double maintenance() {
    return maintenance;
  }

  /** The present value of the energy for the lift stations. */
  public double energy() {
    return energy;
  }

  /** Maintenance and energy. They are not part of {@link #cost}. */
  public double upkeep() {
    return maintenance + energy;
  }

  private void add(Pipe pipe, PipeDesign design) {
    double length = Network.length(pipe);
    double depthUp = pipe.getFrom().getGround() - design.getInvertUp();
    double depthDown = pipe.getTo().getGround() - design.getInvertDown();
    double depth = (depthUp + depthDown) / 2;
    lengthByDiameter.merge(design.getDiameter(), length, (sum, more) -> sum + more);
    forceMainLength += design.isForceMain() ? length : 0;
    if (Double.isNaN(depth)) {
      return;
    }
    designedLength += length;
    depthByLength += depth * length;
    greatestDepth = Math.max(greatestDepth, Math.max(depthUp, depthDown));
    if (!pipe.isExisting()) {
      double size = design.getDiameter();
      CostModel costs = rules.capitalCosts();
      double material = costs.materialPerMetre(size);
      double supply =
          length
              * rules
                  .forceMains()
                  .filter(mains -> design.isForceMain())
                  .map(mains -> mains.materialPerMetre(size))
                  .orElse(material);
      double digging = length * (costs.pipePerMetre(size, depth) - material);
      pipeCost += supply;
      excavationCost += digging;
      itemCosts.put(pipe, supply + digging);
      maintenance += length * rules.upkeep().metre();
    }
  }

  private void add(Manhole manhole, Network network) {
    manholes++;
    if (!manhole.isExisting()) {
      double cost =
          rules
              .forceMains()
              .filter(mains -> network.isValveChamber(manhole))
              .map(ForceMains::valveChamber)
              .orElseGet(() -> price(manhole, network));
      manholeCost += cost;
      itemCosts.put(manhole, cost);
      maintenance += rules.upkeep().manhole();
    }
    if (network.isLiftStation(manhole)) {
      Optional<PumpDuty> duty = PumpDuty.at(network, manhole, rules);
      liftStations++;
      if (manhole.isExisting() && manhole.isExistingPumps()) {
        return;
      }
      stationCosts.put(
          manhole, rules.capitalCosts().liftStation(duty.map(PumpDuty::inflow).orElse(0.0)));
      liftCost += liftCost(manhole);
      maintenance += rules.upkeep().liftStation();
      duty.ifPresent(pumps -> energy += rules.upkeep().energy(pumps.inflow(), pumps.head()));
    }
  }

  /**
   * A force main that ends in a manhole adds nothing to it. One that starts there sets its size.
   */
  private double price(Manhole manhole, Network network) {
    boolean pressed = network.leaving(manhole).stream().anyMatch(network::isForceMain);
    double diameter = 0;
    double floor = Double.POSITIVE_INFINITY;
    for (PipeDesign design : designs(network.arriving(manhole), network)) {
      if (!design.isForceMain()) {
        diameter = pressed ? 0 : Math.max(diameter, design.getDiameter());
        floor = Math.min(floor, design.getInvertDown());
      }
    }
    for (PipeDesign design : designs(network.leaving(manhole), network)) {
      diameter = Math.max(diameter, design.getDiameter());
      floor = Math.min(floor, design.getInvertUp());
    }
    double depth = manhole.getGround() - floor;
    return rules.capitalCosts().manhole(diameter, Double.isFinite(depth) ? depth : 0);
  }

  private static List<PipeDesign> designs(List<Pipe> pipes, Network network) {
    return pipes.stream().flatMap(pipe -> network.design(pipe).stream()).toList();
  }
}
