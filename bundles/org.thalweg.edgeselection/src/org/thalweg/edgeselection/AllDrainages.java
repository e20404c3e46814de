package org.thalweg.edgeselection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.RoadGraph;

/** Counts and lists the drainages of a road graph whose cuts lie at road ends. */
final class AllDrainages {
  private final RoadGraph graph;
  private final int[] inner;

  AllDrainages(RoadGraph graph) {
    this.graph = graph;
    inner = IntStream.range(0, graph.nodeCount()).filter(node -> !graph.isOutfall(node)).toArray();
  }

  /** Every drainage has this many chords. */
  int chords() {
    return graph.roadCount() - inner.length;
  }

  /** By the matrix-tree theorem, times two ends for each chord's cut. Cubic time at worst. */
  double count() {
    double[][] laplacian = new double[inner.length][inner.length];
    for (int row = 0; row < inner.length; row++) {
      for (int road : graph.roadsAt(inner[row])) {
        if (graph.canDrain(inner[row], road)) {
          laplacian[row][row]++;
          int column = Arrays.binarySearch(inner, graph.across(road, inner[row]));
          if (column >= 0) {
            laplacian[row][column]--;
          }
        }
      }
    }
    return Math.rint(determinant(laplacian)) * Math.pow(2, chords());
  }

  /** Call only once {@link #count} has shown that they fit in memory. */
  List<Drainage> list() {
    List<Drainage> found = new ArrayList<>();
    int[] outlets = new int[graph.nodeCount()];
    Arrays.fill(outlets, RoadGraph.NONE);
    Deque<int[]> open = new ArrayDeque<>(List.of(outlets));
    while (!open.isEmpty()) {
      int[] partial = open.pop();
      int[] free = Arrays.stream(inner).filter(node -> partial[node] == RoadGraph.NONE).toArray();
      if (free.length == 0) {
        addEveryCut(partial, found);
        continue;
      }
      for (int road : graph.roadsAt(free[0])) {
        int[] next = partial.clone();
        next[free[0]] = road;
        if (graph.canDrain(free[0], road) && canComplete(next)) {
          open.push(next);
        }
      }
    }
    return found;
  }

  /** Whether every node can still reach an outfall, so that no branch of the search is barren. */
  private boolean canComplete(int[] outlets) {
    boolean[] reached = new boolean[outlets.length];
    List<Integer> queue = new ArrayList<>();
    IntStream.range(0, outlets.length).filter(graph::isOutfall).forEach(queue::add);
    for (int next = 0; next < queue.size(); next++) {
      for (int road : graph.roadsAt(queue.get(next))) {
        int above = graph.across(road, queue.get(next));
        boolean open = outlets[above] == road || outlets[above] == RoadGraph.NONE;
        if (open && !reached[above] && graph.canDrain(above, road)) {
          reached[above] = true;
          queue.add(above);
        }
      }
    }
    return queue.size() == outlets.length;
  }

  private void addEveryCut(int[] outlets, List<Drainage> found) {
    int[] chords =
        IntStream.range(0, graph.roadCount())
            .filter(road -> outlets[graph.start(road)] != road && outlets[graph.end(road)] != road)
            .toArray();
    double[] cuts = new double[graph.roadCount()];
    for (int ends = 0; ends < 1 << chords.length; ends++) {
      for (int chord = 0; chord < chords.length; chord++) {
        cuts[chords[chord]] = (ends >> chord & 1) * graph.length(chords[chord]);
      }
      found.add(Drainage.of(graph, outlets, cuts));
    }
  }

  /** Needs no pivoting, as the matrix is diagonally dominant and not singular. */
  private static double determinant(double[][] matrix) {
    double product = 1;
    for (int pivot = 0; pivot < matrix.length; pivot++) {
      product *= matrix[pivot][pivot];
      for (int row = pivot + 1; row < matrix.length; row++) {
        double factor = matrix[row][pivot] / matrix[pivot][pivot];
        for (int column = pivot; factor != 0 && column < matrix.length; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
      }
    }
    return product;
  }
}
