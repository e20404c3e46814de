package org.thalweg.planning.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem of global placement: a variable for each intersection, whose values are its candidate
 * manhole positions, and a table of costs for each road. Immutable.
 *
 * <p>A {@link Choice} costs the sum of its candidates' own costs and of one entry from each table.
 * Costs are never negative, and an infinite one forbids its candidate or pair. Variables and
 * candidates count from 0, and candidate 0 is the centre of its intersection. Several tables may
 * join the same two variables, and the network need not be connected.
 */
public final class CostNetwork {
  private final List<double[]> ownCosts;
  private final List<CostTable> tables;

  private CostNetwork(List<double[]> ownCosts, List<CostTable> tables) {
    this.ownCosts = ownCosts;
    this.tables = tables;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The number of variables. */
  public int size() {
    return ownCosts.size();
  }

  /** How many candidates a variable has: at least one. */
  public int candidates(int variable) {
    return ownCosts.get(variable).length;
  }

  /** What a candidate costs whatever else is chosen. */
  public double cost(int variable, int candidate) {
    return ownCosts.get(variable)[candidate];
  }

  public List<CostTable> tables() {
    return tables;
  }

  /**
   * The whole cost of a choice: infinite if it is forbidden.
   *
   * @throws IllegalArgumentException unless the choice names a candidate of each variable
   */
  public double cost(Choice choice) {
    if (choice.size() != size()) {
      throw new IllegalArgumentException(
          "The choice has " + choice.size() + " variables, but the network has " + size());
    }
    double sum = 0;
    for (int variable = 0; variable < size(); variable++) {
      int candidate = choice.candidate(variable);
      if (candidate < 0 || candidate >= candidates(variable)) {
        throw new IllegalArgumentException(
            "Variable " + variable + " has no candidate " + candidate);
      }
      sum += cost(variable, candidate);
    }
    for (CostTable table : tables) {
      sum += table.cost(choice.candidate(table.first()), choice.candidate(table.second()));
    }
    return sum;
  }

  /**
   * Collects variables and costs, copying every array. Its methods throw {@link
   * IllegalArgumentException} on an unknown variable, an array of the wrong length, and a cost that
   * is negative or not a number.
   */
  public static final class Builder {
    private final List<double[]> ownCosts = new ArrayList<>();
    private final List<CostTable> tables = new ArrayList<>();

    private Builder() {}

    /** Adds a variable whose candidates cost nothing so far, and returns its number. */
    public int addVariable(int candidates) {
      if (candidates < 1) {
        throw new IllegalArgumentException("A variable needs at least one candidate");
      }
      ownCosts.add(new double[candidates]);
      return ownCosts.size() - 1;
    }

    /** Adds to the own cost of each of a variable's candidates. */
    public Builder addCosts(int variable, double... costs) {
      double[] added = checkedCopy(variable, costs);
      double[] sum = ownCosts.get(variable);
      for (int candidate = 0; candidate < sum.length; candidate++) {
        sum[candidate] += added[candidate];
      }
      return this;
    }

    /**
     * Adds a road. One that loops back to its own intersection has the same candidate at both ends,
     * so its diagonal is added to the variable's own costs instead.
     *
     * @param costs a row for each candidate of the first variable, a column for each of the second
     */
    public Builder addTable(int first, int second, double[][] costs) {
      checkLength(first, costs.length);
      double[][] copy = new double[costs.length][];
      for (int row = 0; row < costs.length; row++) {
        copy[row] = checkedCopy(second, costs[row]);
      }
      if (first == second) {
        double[] diagonal = new double[copy.length];
        Arrays.setAll(diagonal, candidate -> copy[candidate][candidate]);
        return addCosts(first, diagonal);
      }
      tables.add(new CostTable(first, second, copy));
      return this;
    }

    public CostNetwork build() {
      List<double[]> copies = new ArrayList<>();
      for (int variable = 0; variable < ownCosts.size(); variable++) {
        copies.add(checkedCopy(variable, ownCosts.get(variable)));
      }
      return new CostNetwork(copies, List.copyOf(tables));
    }

    private double[] checkedCopy(int variable, double[] costs) {
      checkLength(variable, costs.length);
      for (double cost : costs) {
        if (!(cost >= 0)) {
          throw new IllegalArgumentException("Variable " + variable + " cannot cost " + cost);
        }
      }
      return Arrays.copyOf(costs, costs.length);
    }

    private void checkLength(int variable, int length) {
      if (variable < 0 || variable >= ownCosts.size()) {
        throw new IllegalArgumentException("There is no variable " + variable);
      }
      int candidates = ownCosts.get(variable).length;
      if (length != candidates) {
        throw new IllegalArgumentException(
            "Variable " + variable + " has " + candidates + " candidates, not " + length);
      }
    }
  }
}
