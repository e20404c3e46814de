package org.thalweg.planning.global;

/** What one road costs for each pair of candidates at its two ends. Immutable. */
public final class CostTable {
  private final int first;
  private final int second;
  private final double[][] costs;

  CostTable(int first, int second, double[][] costs) {
    this.first = first;
    this.second = second;
    this.costs = costs;
  }

  /** The variable at one end. */
  public int first() {
    return first;
  }

  /** The variable at the other end; never the same as the first. */
  public int second() {
    return second;
  }

  /** The cost of a pair of candidates: infinite where no pipeline can join them. */
  public double cost(int firstCandidate, int secondCandidate) {
    return costs[firstCandidate][secondCandidate];
  }
}
