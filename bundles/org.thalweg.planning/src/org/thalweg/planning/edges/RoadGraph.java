package org.thalweg.planning.edges;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.planning.Point;

/**
 * The streets to be drained: a multigraph of numbered nodes and roads. Parallel roads and loop
 * roads may occur. Lengths, levels and chainages are metres. Immutable.
 */
public final class RoadGraph {
  /** Stands for no road, where a node has no outlet. */
  public static final int NONE = -1;

  private record Node(Point at, double ground, boolean outfall) {}

  private record Road(int start, int end, double length, double[] profile, boolean fixed) {}

  private final List<Node> nodes;
  private final List<Road> roads;
  private final List<List<Integer>> roadsAt;
  private final int[] fixedOutlets;

  private RoadGraph(List<Node> nodes, List<Road> roads) {
    this.nodes = List.copyOf(nodes);
    this.roads = List.copyOf(roads);
    List<List<Integer>> incident = new ArrayList<>();
    fixedOutlets = new int[nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      incident.add(new ArrayList<>());
      fixedOutlets[node] = NONE;
    }
    for (int road = 0; road < roads.size(); road++) {
      incident.get(start(road)).add(road);
      if (end(road) != start(road)) {
        incident.get(end(road)).add(road);
      }
      if (isFixed(road)) {
        fixedOutlets[start(road)] = road;
      }
    }
    roadsAt = incident.stream().map(List::copyOf).toList();
  }

  public static Builder builder() {
    return new Builder();
  }

  public int nodeCount() {
    return nodes.size();
  }

  public int roadCount() {
    return roads.size();
  }

  public Point at(int node) {
    return nodes.get(node).at();
  }

  public double ground(int node) {
    return nodes.get(node).ground();
  }

  public boolean isOutfall(int node) {
    return nodes.get(node).outfall();
  }

  /** The roads that meet at a node, in ascending order; a loop road comes once. */
  public List<Integer> roadsAt(int node) {
    return roadsAt.get(node);
  }

  public int start(int road) {
    return roads.get(road).start();
  }

  public int end(int road) {
    return roads.get(road).end();
  }

  /** The end of a road that is not the given one; the same node for a loop road. */
  public int across(int road, int node) {
    return start(road) == node ? end(road) : start(road);
  }

  /** Along the centreline. */
  public double length(int road) {
    return roads.get(road).length();
  }

  /** The ground level on the centreline, at a distance from the road's start. */
  public double groundAlong(int road, double chainage) {
    double[] profile = roads.get(road).profile();
    double place = Math.max(0, Math.min(1, chainage / length(road))) * (profile.length - 1);
    int before = Math.min((int) place, profile.length - 2);
    return profile[before] + (place - before) * (profile[before + 1] - profile[before]);
  }

  /** The chainage of a road's highest ground. */
  public double summit(int road) {
    double[] profile = roads.get(road).profile();
    int highest = 0;
    for (int sample = 1; sample < profile.length; sample++) {
      highest = profile[sample] > profile[highest] ? sample : highest;
    }
    // Dividing first keeps a summit at the end from rounding to beyond it.
    return length(road) * ((double) highest / (profile.length - 1));
  }

  /** Whether the road is a locked pipe or an outlet run, and so must drain its start to its end. */
  public boolean isFixed(int road) {
    return roads.get(road).fixed();
  }

  /** Whether a road may be the one through which a node drains. */
  public boolean canDrain(int node, int road) {
    if (isOutfall(node) || (start(road) == node) == (end(road) == node)) {
      return false;
    }
    return fixedOutlets[node] == NONE ? !isFixed(road) : fixedOutlets[node] == road;
  }

  /** Collects nodes and roads, numbering each from 0. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();

    private Builder() {}

    public int addNode(Point at, double ground, boolean outfall) {
      nodes.add(new Node(at, ground, outfall));
      return nodes.size() - 1;
    }

    /** Adds a road, with two or more ground levels evenly spaced from its start to its end. */
    public int addRoad(int start, int end, double length, double... profile) {
      if (profile.length < 2 || !(length > 0)) {
        throw new IllegalArgumentException("A road needs a length and two ground levels");
      }
      roads.add(new Road(start, end, length, profile.clone(), false));
      return roads.size() - 1;
    }

    /** Adds a straight road that must drain its start to its end. */
    public int addFixedRoad(int start, int end) {
      Node from = nodes.get(start);
      Node to = nodes.get(end);
      double[] profile = {from.ground(), to.ground()};
      roads.add(new Road(start, end, from.at().distance(to.at()), profile, true));
      return roads.size() - 1;
    }

    public RoadGraph build() {
      return new RoadGraph(nodes, roads);
    }
  }
}
