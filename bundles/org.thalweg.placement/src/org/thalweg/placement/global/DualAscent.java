package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Raises a network's {@linkplain Network#floor floor} by moving costs between links and their ends,
 * which changes the cost of no choice. This is block ascent on the dual of the linear relaxation
 * (sequential tree-reweighted message passing), a form of soft arc consistency.
 */
final class DualAscent {
  private static final int SWEEPS_PER_ROUND = 5;
  private static final int MAX_ROUNDS = 60;
  private static final int SPREADING_SWEEPS = 6;

  /** A round that gains less than this share of all gains so far is the last. */
  private static final double STALL = 1e-6;

  private final Network network;

  /** By link, end and candidate: the cost moved from the link to that end. */
  private final double[][][] moved;

  private DualAscent(Network network) {
    this.network = network;
    moved = new double[network.links().size()][][];
    for (int index = 0; index < moved.length; index++) {
      double[][] costs = network.links().get(index).costs();
      moved[index] = new double[][] {new double[costs.length], new double[costs[0].length]};
    }
  }

  /**
   * A network that ranks all choices as this one does, whose every variable and link has a least
   * cost of 0. What a choice costs there is its slack: its excess over the bound that was reached.
   */
  static Network slack(Network network, Effort effort) {
    DualAscent ascent = new DualAscent(network);
    long entries = network.entries() + 40L * network.size();
    double start = network.floor();
    double reached = start;
    for (int round = 0; round < MAX_ROUNDS && !effort.isOver(); round++) {
      for (int sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
        ascent.sweep(1);
        ascent.sweep(-1);
      }
      effort.spend(3 * SWEEPS_PER_ROUND * entries);
      double previous = reached;
      reached = ascent.bound();
      if (reached - previous <= STALL * (reached - start)) {
        break;
      }
    }
    for (int sweep = 0; sweep < SPREADING_SWEEPS && !effort.isOver(); sweep++) {
      IntStream.range(0, network.size()).forEach(ascent::spread);
      effort.spend(3 * entries);
    }
    return ascent.remainder();
  }

  /** Carries costs through the variables, upwards (1) or downwards (-1). */
  private void sweep(int direction) {
    for (int step = 0; step < network.size(); step++) {
      int variable = direction > 0 ? step : network.size() - 1 - step;
      List<Network.Arc> arcs = network.arcs(variable);
      int behind = 0;
      for (Network.Arc arc : arcs) {
        if ((arc.other() - variable) * direction < 0) {
          collect(variable, arc);
          behind++;
        }
      }
      double[] own = own(variable);
      for (Network.Arc arc : arcs) {
        if ((arc.other() - variable) * direction > 0) {
          hand(variable, arc, own, 1.0 / Math.max(behind, arcs.size() - behind));
        }
      }
    }
  }

  /** Shares a variable's slack evenly with its links, so that each shows the best candidate. */
  private void spread(int variable) {
    List<Network.Arc> arcs = network.arcs(variable);
    arcs.forEach(arc -> collect(variable, arc));
    double[] own = own(variable);
    arcs.forEach(arc -> hand(variable, arc, own, 1.0 / (arcs.size() + 1)));
  }

  /** Moves all that a link can give to one of its ends. */
  private void collect(int variable, Network.Arc arc) {
    double[] near = movedTo(variable, arc);
    double[] far = movedTo(arc.other(), arc);
    for (int candidate = 0; candidate < near.length; candidate++) {
      near[candidate] = Costs.leastExcess(arc.costs()[candidate], far);
    }
  }

  /** Moves a share of what a variable's candidates cost above the cheapest into a link. */
  private void hand(int variable, Network.Arc arc, double[] own, double share) {
    double[] near = movedTo(variable, arc);
    double least = Costs.least(own);
    for (int candidate = 0; candidate < near.length; candidate++) {
      near[candidate] -= share * (own[candidate] - least);
    }
  }

  private double[] movedTo(int variable, Network.Arc arc) {
    return moved[arc.link()][network.links().get(arc.link()).first() == variable ? 0 : 1];
  }

  private double[] own(int variable) {
    double[] own = network.own(variable).clone();
    for (Network.Arc arc : network.arcs(variable)) {
      double[] near = movedTo(variable, arc);
      for (int candidate = 0; candidate < own.length; candidate++) {
        own[candidate] += near[candidate];
      }
    }
    return own;
  }

  private double leastLeftIn(int link) {
    double[][] costs = network.links().get(link).costs();
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < costs.length; row++) {
      least = Math.min(least, Costs.leastExcess(costs[row], moved[link][1]) - moved[link][0][row]);
    }
    return least;
  }

  private double bound() {
    return IntStream.range(0, network.size()).mapToDouble(each -> Costs.least(own(each))).sum()
        + IntStream.range(0, moved.length).mapToDouble(this::leastLeftIn).sum();
  }

  private Network remainder() {
    double[][] own = new double[network.size()][];
    for (int variable = 0; variable < own.length; variable++) {
      double[] costs = own(variable);
      double least = Costs.least(costs);
      own[variable] = Arrays.stream(costs).map(cost -> cost - least).toArray();
    }
    List<Network.Link> links = new ArrayList<>();
    for (int index = 0; index < moved.length; index++) {
      Network.Link link = network.links().get(index);
      double least = leastLeftIn(index);
      double[][] costs = new double[moved[index][0].length][moved[index][1].length];
      for (int row = 0; row < costs.length; row++) {
        for (int column = 0; column < costs[row].length; column++) {
          costs[row][column] =
              link.costs()[row][column] - moved[index][1][column] - moved[index][0][row] - least;
        }
      }
      links.add(new Network.Link(link.first(), link.second(), costs));
    }
    return new Network(own, links);
  }
}
