package org.thalweg.cli.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.thalweg.engineering.RuleSet;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.planning.Point;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.OutfallSpec;
import org.thalweg.planning.design.PipeSpec;

/**
 * Joins the rows of nodes and pipes into a forest. Of the pipes that leave a node, one carries on
 * what arrives there; any others start branches, from head manholes of their own.
 */
final class LayoutReader {
  private final RuleSet rules;
  private final DesignProblem.Builder problem;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<GivenLayout.Place> outfalls = new ArrayList<>();

  private static final class Node {
    final Row row;
    final String id;
    final double ground;
    int outfall = DesignProblem.NONE;
    int carriesOn = DesignProblem.NONE;
    int pipeEnds;

    Node(Row row) throws InputException {
      this.row = row;
      id = row.text("id");
      ground = row.number("ground_m");
    }

    Point at() throws InputException {
      return new Point(row.optionalNumber("x"), row.optionalNumber("y"));
    }

    GivenLayout.Place place(String name) throws InputException {
      return new GivenLayout.Place(name, row.optionalNumber("x"), row.optionalNumber("y"));
    }
  }

  private record Link(Row row, String id, Node from, Node to) {}

  LayoutReader(RuleSet rules) {
    this.rules = rules;
    problem = DesignProblem.builder(rules);
  }

  GivenLayout read(List<Row> nodeRows, List<Row> pipeRows) throws InputException {
    for (Row row : nodeRows) {
      addNode(row);
    }
    if (outfalls.isEmpty()) {
      throw new InputException(
          nodeRows.get(0).file() + ": no node is an outfall. Set is_outfall to 1 for one.");
    }
    Set<String> pipeIds = new HashSet<>();
    for (Row row : pipeRows) {
      if (!pipeIds.add(row.text("id"))) {
        throw row.fault("an earlier pipe has the id " + Words.quote(row.text("id")) + " too.");
      }
      addPipe(row);
    }
    for (int pipe = 0; pipe < links.size(); pipe++) {
      drain(pipe);
    }
    refuseLoops();
    for (Node node : nodes.values()) {
      if (node.outfall != DesignProblem.NONE && node.pipeEnds == 0) {
        throw node.row.fault(
            "no pipe reaches outfall " + node.id + ". Give it one, or delete the row.");
      }
    }
    List<String> idle =
        nodes.values().stream()
            .filter(node -> node.pipeEnds == 0 && node.outfall == DesignProblem.NONE)
            .map(node -> node.id)
            .toList();
    List<String> warnings =
        idle.isEmpty()
            ? List.of()
            : List.of("Nodes that no pipe touches get no manhole: " + Words.list(idle) + ".");
    return new GivenLayout(problem.build(), heads(), outfalls, warnings);
  }

  private void addNode(Row row) throws InputException {
    Node node = new Node(row);
    if (nodes.containsKey(node.id)) {
      throw row.fault("an earlier node has the id " + Words.quote(node.id) + " too.");
    }
    nodes.put(node.id, node);
    double fixed = row.optionalNumber("fixed_invert_m");
    double lowest = row.optionalNumber("lowest_invert_m");
    long inverts = DoubleStream.of(fixed, lowest).filter(Double::isFinite).count();
    if (inverts > (row.flag("is_outfall") ? 1 : 0)) {
      throw row.fault("only an outfall takes fixed_invert_m or lowest_invert_m, and not both.");
    }
    if (row.flag("is_outfall")) {
      OutfallSpec outfall = OutfallSpec.at(node.ground);
      outfall = Double.isNaN(fixed) ? outfall : outfall.withFixedInvert(fixed);
      outfall = Double.isNaN(lowest) ? outfall : outfall.withLowestInvert(lowest);
      node.outfall = problem.addOutfall(outfall);
      outfalls.add(node.place(node.id));
    }
  }

  private void addPipe(Row row) throws InputException {
    Link link = new Link(row, row.text("id"), node(row, "from"), node(row, "to"));
    double length = row.number("length_m");
    double flow = row.number("design_flow_m3s");
    if (length <= 0) {
      throw row.fault("length_m must be over 0.");
    }
    if (flow < 0) {
      throw row.fault(
          "design_flow_m3s is negative. If the pipe runs the other way, swap its ends.");
    }
    PipeSpec spec =
        PipeSpec.of(length, link.from.ground, link.to.ground, flow)
            .between(link.from.at(), link.to.at(), Ground.UNKNOWN, rules)
            .withLocks(
                row.optionalNumber("locked_diameter_m"),
                row.optionalNumber("locked_invert_up_m"),
                row.optionalNumber("locked_invert_down_m"));
    int pipe = problem.addPipe(link.id, spec);
    links.add(link);
    link.from.pipeEnds++;
    link.to.pipeEnds++;
    if (row.flag("starts_branch")) {
      return;
    }
    if (link.from.outfall != DesignProblem.NONE) {
      throw row.fault("pipe " + link.id + " leaves outfall " + link.from.id + ". Swap its ends.");
    }
    if (link.from.carriesOn != DesignProblem.NONE) {
      throw row.fault(
          "pipes %s and %s both carry on from node %s. Set starts_branch to 1 for one of them."
              .formatted(links.get(link.from.carriesOn).id, link.id, link.from.id));
    }
    link.from.carriesOn = pipe;
  }

  private Node node(Row row, String column) throws InputException {
    String id = row.text(column);
    if (!nodes.containsKey(id)) {
      throw row.fault(column + " is " + Words.quote(id) + ", which is not in nodes.csv.");
    }
    return nodes.get(id);
  }

  private void drain(int pipe) throws InputException {
    Link link = links.get(pipe);
    if (link.to.outfall != DesignProblem.NONE) {
      problem.discharge(pipe, link.to.outfall);
    } else if (link.to.carriesOn != DesignProblem.NONE) {
      problem.connect(pipe, link.to.carriesOn);
    } else {
      throw link.row.fault(
          ("pipe %s ends at node %s, and nothing carries on from there. Make the node an outfall,"
                  + " or give it a leaving pipe whose starts_branch is 0.")
              .formatted(link.id, link.to.id));
    }
  }

  private void refuseLoops() throws InputException {
    int[] walkedFrom = new int[links.size()];
    Arrays.fill(walkedFrom, DesignProblem.NONE);
    for (int start = 0; start < links.size(); start++) {
      int pipe = start;
      while (pipe != DesignProblem.NONE && walkedFrom[pipe] == DesignProblem.NONE) {
        walkedFrom[pipe] = start;
        pipe = links.get(pipe).to.carriesOn;
      }
      if (pipe != DesignProblem.NONE && walkedFrom[pipe] == start) {
        Link link = links.get(pipe);
        throw link.row.fault("pipe " + link.id + " is part of a loop that reaches no outfall.");
      }
    }
  }

  /** A head that shares its node with other pipes is named after the node and its own pipe. */
  private List<GivenLayout.Place> heads() throws InputException {
    Set<String> taken = new HashSet<>(nodes.keySet());
    List<GivenLayout.Place> heads = new ArrayList<>();
    for (int pipe = 0; pipe < links.size(); pipe++) {
      Node node = links.get(pipe).from;
      String name = node.id;
      if (node.carriesOn != pipe && (node.pipeEnds > 1 || node.outfall != DesignProblem.NONE)) {
        name += "_" + links.get(pipe).id;
        while (!taken.add(name)) {
          name += "_";
        }
      }
      heads.add(node.place(name));
    }
    return heads;
  }
}
