package org.thalweg.engineering.check;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Alternative;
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
  private int manholes;
  private int liftStations;
  private double pipeLength;
  private double designedLength;
  private double depthByLength;
  private double greatestDepth;
  private double pipeCost;
  private double excavationCost;
  private double manholeCost;
  private double liftCost;

  private Quantities() {}

  public static Quantities of(Alternative alternative, RuleSet rules) {
    return of(alternative.getLayout(), Network.of(alternative), rules.costs());
  }

  static Quantities of(Layout layout, Network network, CostModel costs) {
    Quantities sums = new Quantities();
    for (Pipe pipe : layout.getPipes()) {
      sums.pipeLength += Network.length(pipe);
      network.design(pipe).ifPresent(design -> sums.add(pipe, design, costs));
    }
    for (Manhole manhole : layout.getManholes()) {
      sums.add(manhole, network, costs);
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

  public double pipeLength() {
    return pipeLength;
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

  public double manholeCost() {
    return manholeCost;
  }

  /** What the lift stations cost on top of their manholes. */
  public double liftCost() {
    return liftCost;
  }

  /** The sum of the four parts. */
  public double cost() {
    return pipeCost + excavationCost + manholeCost + liftCost;
  }

  private void add(Pipe pipe, PipeDesign design, CostModel costs) {
    double length = Network.length(pipe);
    double depthUp = pipe.getFrom().getGround() - design.getInvertUp();
    double depthDown = pipe.getTo().getGround() - design.getInvertDown();
    double depth = (depthUp + depthDown) / 2;
    lengthByDiameter.merge(design.getDiameter(), length, (sum, more) -> sum + more);
    if (Double.isNaN(depth)) {
      return;
    }
    designedLength += length;
    depthByLength += depth * length;
    greatestDepth = Math.max(greatestDepth, Math.max(depthUp, depthDown));
    if (!pipe.isExisting()) {
      double material = length * costs.materialPerMetre(design.getDiameter());
      pipeCost += material;
      excavationCost += length * costs.pipePerMetre(design.getDiameter(), depth) - material;
    }
  }

  private void add(Manhole manhole, Network network, CostModel costs) {
    manholes++;
    double diameter = 0;
    double flow = 0;
    for (Pipe pipe : network.arriving(manhole)) {
      diameter = Math.max(diameter, network.design(pipe).map(PipeDesign::getDiameter).orElse(0.0));
    }
    for (Pipe pipe : network.leaving(manhole)) {
      diameter = Math.max(diameter, network.design(pipe).map(PipeDesign::getDiameter).orElse(0.0));
      flow += network.design(pipe).map(PipeDesign::getFlow).orElse(0.0);
    }
    if (!manhole.isExisting()) {
      double depth = manhole.getGround() - network.invert(manhole);
      manholeCost += costs.manhole(diameter, Double.isNaN(depth) ? 0 : depth);
    }
    if (network.isLiftStation(manhole)) {
      liftStations++;
      liftCost += costs.liftStation(flow);
    }
  }
}
