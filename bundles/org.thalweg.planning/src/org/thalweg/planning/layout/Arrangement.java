package org.thalweg.planning.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.RoadGraph;

/**
 * A whole layout, road by road: each node's outlet and candidate, and each road's manholes.
 * Immutable. A changed copy shares the runs that stay, so that changes can be found by identity.
 */
public final class Arrangement {
  private final RoadGraph graph;
  private final int[] outlets;
  private final int[] candidates;
  private final Run[] runs;

  Arrangement(RoadGraph graph, int[] outlets, int[] candidates, Run[] runs) {
    this.graph = graph;
    this.outlets = outlets;
    this.candidates = candidates;
    this.runs = runs;
  }

  public int outlet(int node) {
    return outlets[node];
  }

  public int candidate(int node) {
    return candidates[node];
  }

  public Run run(int road) {
    return runs[road];
  }

  /** The node that a node drains to. Not for an outfall. */
  public int below(int node) {
    return graph.across(outlets[node], node);
  }

  public int manholes() {
    int count = outlets.length;
    for (Run run : runs) {
      count += run.last() - 1;
    }
    return count;
  }

  /** The sum of the runs' fines. */
  public double fine() {
    double sum = 0;
    for (Run run : runs) {
      sum += run.fine();
    }
    return sum;
  }

  public Drainage drainage() {
    return Drainage.of(graph, outlets, Arrays.stream(runs).mapToDouble(Run::cut).toArray());
  }

  /**
   * This layout with the change that made one other of another. Empty if this one differs from the
   * first in anything that the change touches, or if the change would now close a loop.
   */
  public Optional<Arrangement> withChange(Arrangement before, Arrangement after) {
    Arrangement merged = new Arrangement(graph, outlets.clone(), candidates.clone(), runs.clone());
    for (int road = 0; road < runs.length; road++) {
      if (before.runs[road] != after.runs[road]) {
        if (runs[road] != before.runs[road]) {
          return Optional.empty();
        }
        merged.runs[road] = after.runs[road];
      }
    }
    List<Integer> turned = new ArrayList<>();
    for (int node = 0; node < outlets.length; node++) {
      if (before.candidates[node] != after.candidates[node]) {
        merged.candidates[node] = after.candidates[node];
      }
      if (before.outlets[node] != after.outlets[node]) {
        merged.outlets[node] = after.outlets[node];
        turned.add(node);
      }
    }
    boolean fits =
        turned.stream()
            .allMatch(node -> outlets[node] == before.outlets[node] && merged.drains(node));
    return fits ? Optional.of(merged) : Optional.empty();
  }

  private boolean drains(int first) {
    int node = first;
    for (int step = 0; step < outlets.length && !graph.isOutfall(node); step++) {
      node = below(node);
    }
    return graph.isOutfall(node);
  }

  public Arrangement withRun(int road, Run run) {
    Run[] changed = runs.clone();
    changed[road] = run;
    return new Arrangement(graph, outlets, candidates, changed);
  }

  /** Leaves the runs as they are: the caller makes them agree. */
  public Arrangement withOutlet(int node, int road) {
    int[] changed = outlets.clone();
    changed[node] = road;
    return new Arrangement(graph, changed, candidates, runs);
  }

  /** Leaves the runs as they are: the caller makes them agree. */
  public Arrangement withCandidate(int node, int candidate) {
    int[] changed = candidates.clone();
    changed[node] = candidate;
    return new Arrangement(graph, outlets, changed, runs);
  }
}
