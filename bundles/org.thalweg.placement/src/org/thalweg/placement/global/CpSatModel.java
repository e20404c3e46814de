package org.thalweg.placement.global;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.ortools.Watchdog;
import org.thalweg.planning.SolveContext;

/**
 * A network as a CP-SAT model: a Boolean for each candidate, and one for each pair that a link can
 * take, tied to the candidates row by row and column by column. Pairs that cannot beat the starting
 * choice are left out. The native library must be loaded.
 */
final class CpSatModel {
  /** The size to which costs with fractions are scaled, since CP-SAT takes whole numbers only. */
  private static final double SCALED_ALLOWANCE = 1e11;

  private final Network network;
  private final int[] start;
  private final double allowance;
  private final double scale;
  private final CpModel model = new CpModel();
  private final LinearExprBuilder excess = LinearExpr.newBuilder();
  private final BoolVar[][] chosen;

  private CpSatModel(Network network, int[] start) {
    this.network = network;
    this.start = start;
    allowance = network.cost(start) - network.floor() + Costs.TOLERANCE;
    scale = isWhole(network) && allowance < SCALED_ALLOWANCE ? 1 : SCALED_ALLOWANCE / allowance;
    chosen = new BoolVar[network.size()][];
    Arrays.setAll(chosen, this::addVariable);
    network.links().forEach(this::addLink);
    model.minimize(excess);
  }

  /**
   * A choice no dearer than the start. The search uses one thread, which makes it repeatable.
   *
   * @param effort is charged CP-SAT's deterministic time, at {@link AutoSearch#STEPS_PER_UNIT}
   */
  static Solution solve(Network network, int[] start, Effort effort, SolveContext context) {
    Solution given = Solution.unproved(network, start);
    if (given.isOptimal() || effort.isOver() || context.shouldStop()) {
      return given;
    }
    return given.merged(new CpSatModel(network, start).search(effort, context), network);
  }

  private Solution search(Effort effort, SolveContext context) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setRandomSeed(Long.hashCode(context.seed()) & Integer.MAX_VALUE)
        .setMaxDeterministicTime(effort.left() / AutoSearch.STEPS_PER_UNIT)
        .setMaxTimeInSeconds(context.secondsLeft())
        .setCatchSigintSignal(false)
        // The relaxation of this model is nearly exact, so it pays to solve all of it at once.
        .setLinearizationLevel(2)
        .setAddLpConstraintsLazily(false)
        .setRootLpIterations(Integer.MAX_VALUE)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0);
    return Watchdog.run(() -> solver.solve(model), context::shouldStop, solver::stopSearch)
        .map(status -> solution(solver, status, effort))
        .orElseGet(() -> Solution.unproved(network, start));
  }

  private Solution solution(CpSolver solver, CpSolverStatus status, Effort effort) {
    effort.spend((long) (solver.response().getDeterministicTime() * AutoSearch.STEPS_PER_UNIT));
    return switch (status) {
      case OPTIMAL -> Solution.optimal(read(solver));
      case FEASIBLE ->
          Solution.above(
              network.floor() + solver.bestObjectiveBound() / scale, network, read(solver));
      case UNKNOWN -> Solution.unproved(network, start);
      default -> throw new IllegalStateException("CP-SAT ended " + status + model.validate());
    };
  }

  private int[] read(CpSolver solver) {
    int[] choice = new int[chosen.length];
    for (int variable = 0; variable < choice.length; variable++) {
      while (!solver.booleanValue(chosen[variable][choice[variable]])) {
        choice[variable]++;
      }
    }
    return choice;
  }

  private BoolVar[] addVariable(int variable) {
    double[] own = network.own(variable);
    double least = Costs.least(own);
    BoolVar[] candidates = new BoolVar[own.length];
    for (int candidate = 0; candidate < own.length; candidate++) {
      // A candidate beyond the allowance loses to the start; how badly does not matter.
      double cost = Math.min(own[candidate] - least, 2 * allowance);
      candidates[candidate] = addOption(cost, candidate == start[variable]);
    }
    model.addExactlyOne(candidates);
    return candidates;
  }

  private void addLink(Network.Link link) {
    double[][] costs = link.costs();
    double least = Costs.least(costs);
    List<List<Literal>> rows = unlessChosen(link.first());
    List<List<Literal>> columns = unlessChosen(link.second());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        boolean atStart = row == start[link.first()] && column == start[link.second()];
        if (atStart || costs[row][column] - least <= allowance) {
          BoolVar pair = addOption(costs[row][column] - least, atStart);
          rows.get(row).add(pair);
          columns.get(column).add(pair);
        }
      }
    }
    rows.forEach(model::addExactlyOne);
    columns.forEach(model::addExactlyOne);
  }

  /** For each candidate, a list that begins with "it is not chosen". */
  private List<List<Literal>> unlessChosen(int variable) {
    List<List<Literal>> lists = new ArrayList<>();
    for (BoolVar candidate : chosen[variable]) {
      lists.add(new ArrayList<>(List.of(candidate.not())));
    }
    return lists;
  }

  private BoolVar addOption(double cost, boolean atStart) {
    BoolVar option = model.newBoolVar("");
    excess.addTerm(option, Math.round(cost * scale));
    model.addHint(option, atStart ? 1 : 0);
    return option;
  }

  private static boolean isWhole(Network network) {
    return Stream.concat(
            Arrays.stream(network.copyOfOwn()),
            network.links().stream().flatMap(link -> Arrays.stream(link.costs())))
        .flatMapToDouble(Arrays::stream)
        .allMatch(cost -> cost == Math.rint(cost));
  }
}
