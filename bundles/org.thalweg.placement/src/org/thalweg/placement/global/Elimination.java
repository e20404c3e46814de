package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds an optimum by variable elimination: each variable in turn is replaced by a table of its
 * least cost for every choice of its neighbours, and the choices are then read back in reverse.
 * Time and memory are those of the {@link EliminationOrder}, exponential only in its width. On a
 * tree this is the dynamic programme of O'Connell's section 5.5.1.
 */
final class Elimination {
  /**
   * Costs over several variables, which are named by their positions in the order, ascending. The
   * first varies fastest, so that its costs lie side by side when its turn comes.
   */
  private record Table(int[] scope, double[] costs) {}

  private final int[] order;
  private final int[] sizes;
  private final Effort effort;
  private final List<List<Table>> buckets = new ArrayList<>();

  private Elimination(Network network, int[] order, Effort effort) {
    this.order = order;
    this.effort = effort;
    sizes = Arrays.stream(order).map(network::candidates).toArray();
    int[] positions = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      positions[order[position]] = position;
    }
    for (int position = 0; position < order.length; position++) {
      List<Table> bucket = new ArrayList<>();
      bucket.add(new Table(new int[] {position}, network.own(order[position])));
      for (Network.Arc arc : network.arcs(order[position])) {
        if (positions[arc.other()] > position) {
          bucket.add(new Table(new int[] {position, positions[arc.other()]}, flat(arc.costs())));
        }
      }
      buckets.add(bucket);
    }
  }

  /** An optimal choice; empty if the effort ends first. */
  static Optional<int[]> solve(Network network, EliminationOrder order, Effort effort) {
    Elimination elimination = new Elimination(network, order.variables(), effort);
    for (int position = 0; position < network.size(); position++) {
      if (!elimination.eliminate(position)) {
        return Optional.empty();
      }
    }
    return Optional.of(elimination.readBack());
  }

  private static double[] flat(double[][] rows) {
    double[] costs = new double[rows.length * rows[0].length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        costs[column * rows.length + row] = rows[row][column];
      }
    }
    return costs;
  }

  private boolean eliminate(int position) {
    List<Table> bucket = buckets.get(position);
    int[] scope = neighbours(position);
    if (scope.length == 0) {
      return true;
    }
    int[][] strides = new int[scope.length][bucket.size()];
    int size = 1;
    for (int digit = 0; digit < scope.length; digit++) {
      size *= sizes[scope[digit]];
      for (int index = 0; index < bucket.size(); index++) {
        strides[digit][index] = stride(bucket.get(index), scope[digit]);
      }
    }
    double[] least = new double[size];
    double[] sums = new double[sizes[position]];
    int[] digits = new int[scope.length];
    int[] offsets = new int[bucket.size()];
    for (int entry = 0; entry < size; entry++) {
      sum(bucket, offsets, sums);
      least[entry] = Costs.least(sums);
      advance(scope, strides, digits, offsets);
      effort.spend((sums.length + 2L) * offsets.length);
      if (effort.isOver()) {
        return false;
      }
    }
    buckets.get(scope[0]).add(new Table(scope, least));
    return true;
  }

  private int[] neighbours(int position) {
    BitSet scope = new BitSet();
    for (Table table : buckets.get(position)) {
      for (int member : table.scope()) {
        scope.set(member);
      }
    }
    scope.clear(position);
    return scope.stream().toArray();
  }

  /** How far apart a table holds two successive candidates of a variable; 0 if it has none. */
  private int stride(Table table, int position) {
    int stride = 1;
    for (int member : table.scope()) {
      if (member == position) {
        return stride;
      }
      stride *= sizes[member];
    }
    return 0;
  }

  /** Steps to the next choice for a scope like an odometer, moving each table's offset along. */
  private void advance(int[] scope, int[][] strides, int[] digits, int[] offsets) {
    for (int digit = 0; digit < scope.length; digit++) {
      boolean carry = digits[digit] == sizes[scope[digit]] - 1;
      int move = carry ? -digits[digit] : 1;
      digits[digit] += move;
      for (int index = 0; index < offsets.length; index++) {
        offsets[index] += move * strides[digit][index];
      }
      if (!carry) {
        return;
      }
    }
  }

  private static void sum(List<Table> bucket, int[] offsets, double[] sums) {
    Arrays.fill(sums, 0);
    for (int index = 0; index < offsets.length; index++) {
      double[] costs = bucket.get(index).costs();
      int offset = offsets[index];
      for (int candidate = 0; candidate < sums.length; candidate++) {
        sums[candidate] += costs[offset + candidate];
      }
    }
  }

  private int[] readBack() {
    int[] choice = new int[order.length];
    for (int position = order.length - 1; position >= 0; position--) {
      List<Table> bucket = buckets.get(position);
      int[] offsets = new int[bucket.size()];
      for (int index = 0; index < offsets.length; index++) {
        for (int member : bucket.get(index).scope()) {
          offsets[index] += choice[order[member]] * stride(bucket.get(index), member);
        }
      }
      double[] sums = new double[sizes[position]];
      sum(bucket, offsets, sums);
      choice[order[position]] = Costs.cheapest(sums);
    }
    return choice;
  }
}
