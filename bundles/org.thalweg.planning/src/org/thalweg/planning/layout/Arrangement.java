package org.thalweg.planning.layout;

import java.util.Arrays;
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

  public Drainage drainage() {
    return Drainage.of(graph, outlets, Arrays.stream(runs).mapToDouble(Run::cut).toArray());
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
