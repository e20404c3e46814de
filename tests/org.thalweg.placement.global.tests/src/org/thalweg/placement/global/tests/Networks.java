package org.thalweg.placement.global.tests;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.thalweg.planning.Point;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;

/** Seeded networks, and the answer by brute force. */
final class Networks {
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private Networks() {}

  /**
   * Up to eight variables, with loops, parallel roads, lone variables, ties and forbidden entries.
   * Every third has costs with fractions, and some have no legal choice.
   */
  static CostNetwork small(long seed) {
    Random random = new Random(seed * 7919);
    int[] sizes = random.ints(1 + random.nextInt(8), 1, 5).toArray();
    double forbidden = random.nextInt(3) * 0.15;
    int spread = random.nextBoolean() ? 3 : 20_000;
    DoubleSupplier cost =
        () -> seed % 3 == 0 ? spread * random.nextDouble() : random.nextInt(spread);
    CostNetwork.Builder builder = CostNetwork.builder();
    for (int size : sizes) {
      builder.addCosts(builder.addVariable(size), row(size, cost, forbidden / 4, random));
    }
    for (int road = random.nextInt(3 * sizes.length); road > 0; road--) {
      int first = random.nextInt(sizes.length);
      int second = random.nextInt(sizes.length);
      double[][] table = new double[sizes[first]][];
      Arrays.setAll(table, index -> row(sizes[second], cost, forbidden, random));
      builder.addTable(first, second, table);
    }
    return builder.build();
  }

  /** A jittered street grid, priced as sewers are: manholes 55 m apart, and pipe by the metre. */
  static CostNetwork streets(int side, int candidates, long seed) {
    Random random = new Random(seed);
    Point[][] places = new Point[side * side][candidates];
    for (int node = 0; node < places.length; node++) {
      double x = node % side * 110 + 40 * random.nextDouble();
      double y = node / side * 110 + 40 * random.nextDouble();
      Arrays.setAll(
          places[node],
          index -> new Point(x + 12 * random.nextDouble(), y + 12 * random.nextDouble()));
    }
    return grid(
        side,
        candidates,
        (first, row, second, column) -> {
          double length = places[first][row].distance(places[second][column]);
          return random.nextInt(40) == 0
              ? FORBIDDEN
              : Math.rint(10_000 * Math.floor(length / 55) + 45 * length);
        });
  }

  /** A grid of tables drawn by lot, on which neither domination nor any bound does much. */
  static CostNetwork tangled(int side, int candidates, long seed) {
    Random random = new Random(seed);
    return grid(side, candidates, (first, row, second, column) -> random.nextInt(1000));
  }

  /** Three variables that must all differ, with so many candidates each. */
  static CostNetwork allDifferent(int candidates) {
    double[][] table = new double[candidates][candidates];
    CostNetwork.Builder builder = CostNetwork.builder();
    IntStream.range(0, candidates).forEach(index -> table[index][index] = FORBIDDEN);
    IntStream.range(0, 3).forEach(variable -> builder.addVariable(candidates));
    return builder.addTable(0, 1, table).addTable(1, 2, table).addTable(2, 0, table).build();
  }

  /** The least cost of all choices: infinite if none is legal. */
  static double optimum(CostNetwork network) {
    return optimum(network, new int[network.size()], 0);
  }

  private static double optimum(CostNetwork network, int[] choice, int variable) {
    if (variable == choice.length) {
      return network.cost(Choice.of(choice));
    }
    double least = FORBIDDEN;
    for (choice[variable] = 0;
        choice[variable] < network.candidates(variable);
        choice[variable]++) {
      least = Math.min(least, optimum(network, choice, variable + 1));
    }
    return least;
  }

  private interface Price {
    double of(int first, int row, int second, int column);
  }

  private static CostNetwork grid(int side, int candidates, Price price) {
    CostNetwork.Builder builder = CostNetwork.builder();
    for (int node = 0; node < side * side; node++) {
      builder.addVariable(candidates);
      if (node % side > 0) {
        builder.addTable(node - 1, node, table(node - 1, node, candidates, price));
      }
      if (node >= side) {
        builder.addTable(node, node - side, table(node, node - side, candidates, price));
      }
    }
    return builder.build();
  }

  private static double[][] table(int first, int second, int candidates, Price price) {
    double[][] table = new double[candidates][candidates];
    for (int row = 0; row < candidates; row++) {
      for (int column = 0; column < candidates; column++) {
        table[row][column] = price.of(first, row, second, column);
      }
    }
    return table;
  }

  private static double[] row(int size, DoubleSupplier cost, double forbidden, Random random) {
    double[] row = new double[size];
    Arrays.setAll(row, index -> random.nextDouble() < forbidden ? FORBIDDEN : cost.getAsDouble());
    return row;
  }
}
