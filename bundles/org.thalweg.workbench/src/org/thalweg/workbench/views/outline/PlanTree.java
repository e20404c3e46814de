package org.thalweg.workbench.views.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.NaturalOrder;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Cut;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.Repair;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Network;
import org.thalweg.workbench.views.common.Icon;
import org.thalweg.workbench.views.common.Phrases;

/**
 * The outline of a plan. Each branch is listed upstream from its mouth, and at a junction goes on
 * along the inlet that drains the most pipe, so nesting grows only with the logarithm of the size.
 */
final class PlanTree {
  /** Longer lists are split, so that opening one never makes thousands of lines. */
  private static final int PAGE = 600;

  private final Network network;
  private final Units units;
  private final List<Node> roots = new ArrayList<>();
  private final Map<EObject, Node> nodes = new HashMap<>();
  private final Map<Pipe, Double> drained = new HashMap<>();
  private final Set<Manhole> placed = new HashSet<>();

  PlanTree(Layout layout, Network network, List<Repair> repairs, Units units) {
    this.units = units;
    this.network = network;
    List<Manhole> outfalls =
        sorted(layout.getManholes().stream().filter(m -> m.getKind() == ManholeKind.OUTFALL));
    placed.addAll(outfalls);
    outfalls.forEach(this::addOutfall);
    List<Identified> loose =
        sorted(
            Stream.<Identified>concat(layout.getManholes().stream(), layout.getPipes().stream())
                .filter(part -> !nodes.containsKey(part)));
    addGroup("Reaching no outfall", Icon.WARNING, loose, this::part);
    List<Manhole> lifts = sorted(layout.getManholes().stream().filter(network::isLiftStation));
    addGroup("Lift stations", Icon.LIFT, lifts, lift -> manhole("lift ", lift));
    addGroup("Cuts", Icon.CUT, sorted(layout.getCuts().stream()), this::cut);
    addGroup("Unserved streets", Icon.STREET, layout.getUnserved(), this::street);
    addGroup("Curb repairs", Icon.REPAIR, repairs, this::repair);
  }

  List<Node> roots() {
    return roots;
  }

  /** The first line that shows an object. */
  Optional<Node> nodeOf(Object subject) {
    return nodes.containsKey(subject) ? Optional.of(nodes.get(subject)) : Optional.empty();
  }

  private void addOutfall(Manhole outfall) {
    List<Pipe> pipes = network.upstream(outfall);
    for (int i = pipes.size() - 1; i >= 0; i--) {
      Pipe pipe = pipes.get(i);
      double above = network.arriving(pipe.getFrom()).stream().mapToDouble(this::drainedBy).sum();
      drained.put(pipe, Network.length(pipe) + above);
    }
    Supplier<String> detail = () -> Words.count(pipes.size(), "pipe") + ", " + whole(length(pipes));
    Node root = node("outfall " + outfall.getId(), Icon.OUTFALL, outfall.getId(), detail, outfall);
    inlets(outfall).forEach(pipe -> root.add(branch(pipe)));
    roots.add(root);
  }

  private Node branch(Pipe mouth) {
    List<Node> lines = new ArrayList<>();
    Pipe pipe = mouth;
    while (true) {
      lines.add(pipe(pipe));
      // A manhole with two outlets, or on a loop, is listed where it is first met.
      if (!placed.add(pipe.getFrom())) {
        break;
      }
      lines.add(manhole("manhole ", pipe.getFrom()));
      List<Pipe> inlets = inlets(pipe.getFrom());
      if (inlets.isEmpty()) {
        break;
      }
      inlets.stream().skip(1).forEach(side -> lines.add(branch(side)));
      pipe = inlets.get(0);
    }
    String name = pipe.getFrom().getId() + " to " + mouth.getTo().getId();
    Supplier<String> detail = () -> "drains " + whole(drainedBy(mouth));
    Node branch = new Node("branch " + mouth.getId(), Icon.BRANCH, name, detail, Optional.empty());
    fill(branch, lines);
    return branch;
  }

  private List<Pipe> inlets(Manhole manhole) {
    return network.arriving(manhole).stream()
        .sorted(Comparator.comparingDouble(this::drainedBy).reversed())
        .toList();
  }

  private double drainedBy(Pipe pipe) {
    return drained.getOrDefault(pipe, 0.0);
  }

  private <T> void addGroup(String name, Icon icon, List<T> members, Function<T, Node> line) {
    if (!members.isEmpty()) {
      Supplier<String> detail = () -> Unit.COUNT.format(members.size());
      Node group = new Node(name, icon, name, detail, Optional.empty());
      fill(group, members.stream().map(line).toList());
      roots.add(group);
    }
  }

  private static void fill(Node group, List<Node> lines) {
    if (lines.size() <= PAGE) {
      lines.forEach(group::add);
      return;
    }
    for (int first = 0; first < lines.size(); first += PAGE) {
      int end = Math.min(lines.size(), first + PAGE);
      String name = (first + 1) + " to " + end;
      Node page =
          new Node(group.key() + " " + first, group.icon(), name, () -> "", Optional.empty());
      lines.subList(first, end).forEach(page::add);
      group.add(page);
    }
  }

  private Node part(Identified part) {
    return part instanceof Pipe pipe ? pipe(pipe) : manhole("manhole ", (Manhole) part);
  }

  private Node manhole(String prefix, Manhole manhole) {

    Icon icon = network.isLiftStation(manhole) ? Icon.LIFT : Icon.MANHOLE;
    return node(prefix + manhole.getId(), icon, manhole.getId(), () -> depth(manhole), manhole);
  }

  private String depth(Manhole manhole) {
    double depth = PipeFacts.depth(manhole, network);
    return Double.isNaN(depth) ? "" : units.length().format(depth) + " deep";
  }

  private Node pipe(Pipe pipe) {
    return node("pipe " + pipe.getId(), Icon.PIPE, pipe.getId(), () -> measures(pipe), pipe);
  }

  private String measures(Pipe pipe) {
    String size =
        network.design(pipe).map(design -> units.size(design.getDiameter()) + ", ").orElse("");
    return size + whole(Network.length(pipe));
  }

  private Node cut(Cut cut) {
    Supplier<String> detail = () -> cut.getHead().getId() + ", " + cut.getAcross().getId();
    return node("cut " + cut.getId(), Icon.CUT, cut.getId(), detail, cut);
  }

  private Node street(UnservedStreet street) {
    String name = street.getRoad() == null ? "Street" : street.getRoad();
    Supplier<String> detail = () -> whole(street.getCentreline().getLength());
    return node("street " + System.identityHashCode(street), Icon.STREET, name, detail, street);
  }

  private Node repair(Repair repair) {
    String key = "repair " + System.identityHashCode(repair);
    return node(key, Icon.REPAIR, Phrases.repair(repair, units), () -> "", repair);
  }

  private Node node(String key, Icon icon, String name, Supplier<String> detail, EObject subject) {
    Node node = new Node(key, icon, name, detail, Optional.of(subject));
    nodes.putIfAbsent(subject, node);
    return node;
  }

  private static <T extends Identified> List<T> sorted(Stream<T> parts) {
    return parts.sorted((one, other) -> NaturalOrder.compare(one.getId(), other.getId())).toList();
  }

  private static double length(List<Pipe> pipes) {
    return pipes.stream().mapToDouble(Network::length).sum();
  }

  private String whole(double length) {
    return Numbers.length(length, units);
  }
}
