package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The form of a {@link CostNetwork} that the algorithms work on: plain arrays of finite costs, and
 * at most one link between two variables. Its arrays are shared and never written to.
 */
final class Network {
  /** The costs of each pair of candidates: a row for each of the first variable's. */
  record Link(int first, int second, double[][] costs) {}

  /** A link as one of its ends sees it: a row for each of that end's candidates. */
  record Arc(int link, int other, double[][] costs) {}

  private final double[][] own;
  private final List<Link> links;
  private final List<List<Arc>> arcs = new ArrayList<>();

  Network(double[][] own, List<Link> links) {
    this.own = own;
    this.links = links;
    for (int variable = 0; variable < own.length; variable++) {
      arcs.add(new ArrayList<>());
    }
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      arcs.get(link.first()).add(new Arc(index, link.second(), link.costs()));
      arcs.get(link.second()).add(new Arc(index, link.first(), Costs.transposed(link.costs())));
    }
  }

  int size() {
    return own.length;
  }

  int candidates(int variable) {
    return own[variable].length;
  }

  /** What each candidate of a variable costs whatever else is chosen. */
  double[] own(int variable) {
    return own[variable];
  }

  /** A copy of every variable's own costs, free to be changed. */
  double[][] copyOfOwn() {
    return Arrays.stream(own).map(double[]::clone).toArray(double[][]::new);
  }

  List<Link> links() {
    return links;
  }

  List<Arc> arcs(int variable) {
    return arcs.get(variable);
  }

  /** The number of costs held: the effort of reading the network once. */
  long entries() {
    long count = 0;
    for (double[] costs : own) {
      count += costs.length;
    }
    for (Link link : links) {
      count += (long) candidates(link.first()) * candidates(link.second());
    }
    return count;
  }

  double cost(int[] choice) {
    double sum = 0;
    for (int variable = 0; variable < own.length; variable++) {
      sum += own[variable][choice[variable]];
    }
    for (Link link : links) {
      sum += link.costs()[choice[link.first()]][choice[link.second()]];
    }
    return sum;
  }

  /** The lower bound that takes the cheapest entry of every variable and every link. */
  double floor() {
    double sum = 0;
    for (double[] costs : own) {
      sum += Costs.least(costs);
    }
    for (Link link : links) {
      sum += Costs.least(link.costs());
    }
    return sum;
  }

  /** The cheaper of two choices; the first if they cost the same. */
  int[] cheaper(int[] first, int[] second) {
    return cost(second) < cost(first) ? second : first;
  }
}
