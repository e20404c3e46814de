package org.thalweg.placement.global;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.CostTable;

/**
 * Translates a {@link CostNetwork} to a {@link Network}, and a solution back to an outcome.
 *
 * <p>A forbidden entry becomes a penalty greater than the cost of any legal choice. The algorithms
 * then need no case for infinity, and heuristics can tell one broken road from two.
 */
final class Problem {
  private static final String ADVICE =
      " Try more candidates, a longer manhole spacing or another local placement.";

  private final CostNetwork source;
  private final double penalty;
  private final Network network;

  Problem(CostNetwork source) {
    this.source = source;
    penalty = 2 * Math.ceil(dearestLegalCost(source)) + 2;
    network = translated(source, cost -> Math.min(cost, penalty));
  }

  Network network() {
    return network;
  }

  /**
   * Reports a solution. One that uses a forbidden entry, as a heuristic's may, is first moved to
   * the nearest legal choice.
   */
  Outcome<Choice> outcome(Solution solution, SolveContext context) {
    double bound = solution.bound(network);
    if (isLegal(solution.choice())) {
      return legalOutcome(solution, context);
    }
    if (bound < penalty / 2) {
      Network changes = changesFrom(solution.choice());
      Solution nearest = AutoSearch.regardlessOfTime(context).solve(changes);
      if (isLegal(nearest.choice())) {
        return legalOutcome(Solution.above(bound, network, nearest.choice()), context)
            .withStatistic("moved to be legal", changes.cost(nearest.choice()));
      }
      if (context.isCancelled()) {
        return Outcome.cancelled();
      }
      if (!nearest.isOptimal()) {
        return Outcome.infeasible(
            "No intersection manholes were found that let every road have a pipeline." + ADVICE);
      }
    }
    return Outcome.infeasible(
        "No choice of intersection manholes lets every road have a pipeline." + ADVICE);
  }

  private Outcome<Choice> legalOutcome(Solution solution, SolveContext context) {
    Choice choice = Choice.of(solution.choice());
    Outcome<Choice> outcome;
    if (context.isCancelled()) {
      outcome = Outcome.cancelled(choice);
    } else {
      outcome = solution.isOptimal() ? Outcome.optimal(choice) : Outcome.feasible(choice);
    }
    return outcome.withBound(Math.max(0, source.cost(choice) - solution.gap()));
  }

  private boolean isLegal(int[] choice) {
    return Double.isFinite(source.cost(Choice.of(choice)));
  }

  /** The network in which a legal choice costs the number of variables that differ from this. */
  private Network changesFrom(int[] choice) {
    Network bans = translated(source, cost -> Double.isFinite(cost) ? 0 : choice.length + 1);
    double[][] own = bans.copyOfOwn();
    for (int variable = 0; variable < own.length; variable++) {
      for (int candidate = 0; candidate < own[variable].length; candidate++) {
        own[variable][candidate] += candidate == choice[variable] ? 0 : 1;
      }
    }
    return new Network(own, bans.links());
  }

  private static Network translated(CostNetwork source, DoubleUnaryOperator price) {
    double[][] own = new double[source.size()][];
    for (int variable = 0; variable < own.length; variable++) {
      own[variable] = new double[source.candidates(variable)];
      for (int candidate = 0; candidate < own[variable].length; candidate++) {
        own[variable][candidate] = price.applyAsDouble(source.cost(variable, candidate));
      }
    }
    Map<List<Integer>, Network.Link> links = new LinkedHashMap<>();
    for (CostTable table : source.tables()) {
      int low = Math.min(table.first(), table.second());
      int high = Math.max(table.first(), table.second());
      Network.Link link =
          links.computeIfAbsent(
              List.of(low, high),
              ends -> new Network.Link(low, high, new double[own[low].length][own[high].length]));
      for (int row = 0; row < own[low].length; row++) {
        for (int column = 0; column < own[high].length; column++) {
          double cost = low == table.first() ? table.cost(row, column) : table.cost(column, row);
          link.costs()[row][column] += price.applyAsDouble(cost);
        }
      }
    }
    return new Network(own, List.copyOf(links.values()));
  }

  private static double dearestLegalCost(CostNetwork source) {
    double sum = 0;
    for (int variable = 0; variable < source.size(); variable++) {
      double dearest = 0;
      for (int candidate = 0; candidate < source.candidates(variable); candidate++) {
        dearest = dearerLegal(dearest, source.cost(variable, candidate));
      }
      sum += dearest;
    }
    for (CostTable table : source.tables()) {
      double dearest = 0;
      for (int row = 0; row < source.candidates(table.first()); row++) {
        for (int column = 0; column < source.candidates(table.second()); column++) {
          dearest = dearerLegal(dearest, table.cost(row, column));
        }
      }
      sum += dearest;
    }
    return sum;
  }

  private static double dearerLegal(double dearest, double cost) {
    return cost > dearest && Double.isFinite(cost) ? cost : dearest;
  }
}
