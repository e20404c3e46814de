package org.thalweg.formats.network;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.SourceNetwork;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.SourcePipe;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/** Turns the network of a file into a layout in which everything is marked as existing. */
public final class NetworkLayout {
  /** All in metres. No sewer lies outside these. */
  private static final double HIGHEST_LEVEL = 9000;

  private static final double SMALLEST_BORE = 0.025;
  private static final double LARGEST_BORE = 10;
  private static final double SHORTEST_PIPE = 0.001;

  /** In cubic metres a second. */
  private static final double LARGEST_FLOW = 10_000;

  /** Stated lengths may run from wall to wall, and so lack this many metres and this share. */
  private static final double LENGTH_SLACK = 2;

  private static final double LENGTH_SHARE = 0.05;

  private final String file;
  private final UnaryOperator<Coordinate> toPlane;
  private final Remarks remarks;
  private final Layout layout = SewerFactory.eINSTANCE.createLayout();
  private final Map<String, SourceNode> nodes = new LinkedHashMap<>();
  private final Map<String, Manhole> manholes = new HashMap<>();
  private final Map<Pipe, SourcePipe> sources = new HashMap<>();

  /** Prepares to read a file, which messages name so. */
  public NetworkLayout(String file, UnaryOperator<Coordinate> toPlane, Remarks remarks) {
    this.file = file;
    this.toPlane = toPlane;
    this.remarks = remarks;
  }

  /**
   * The layout. It may have loops and forks, which are remarked on.
   *
   * @param ground for the nodes that have no rim level
   * @param withFlows whether the file's own flows, if it has any, replace the rules' loads
   */
  public Layout of(SourceNetwork source, Ground ground, boolean withFlows) throws InputException {
    for (SourceNode node : source.nodes()) {
      if (nodes.containsKey(name(node.id()))) {
        throw fault("two nodes have the id " + Words.quote(node.id()) + ". Rename one.");
      }
      nodes.put(name(node.id()), node);
    }
    addManholes(source.pipes());
    addPipes(source.pipes());
    Network network = Network.of(layout);
    new Drains(layout, network, remarks).settle();
    List<String> bare = new RimLevels(network, remarks).complete(layout, ground);
    if (!bare.isEmpty()) {
      throw fault(
          "has no rim or ground level for "
              + Words.list(bare)
              + ", nor for any node joined to them. Give them levels.");
    }
    if (withFlows) {
      new OwnFlows(network, sources, remarks).load(layout, nodes);
    }
    return layout;
  }

  private void addManholes(List<SourcePipe> pipes) throws InputException {
    Set<String> touched = new HashSet<>();
    pipes.forEach(pipe -> touched.addAll(List.of(name(pipe.from()), name(pipe.to()))));
    for (SourceNode node : nodes.values()) {
      if (touched.contains(name(node.id()))) {
        addManhole(node);
      } else {
        remarks.add("left out nodes that no pipe touches, with any flow into them", node.id());
      }
    }
  }

  private void addManhole(SourceNode node) throws InputException {
    String subject = "node " + Words.quote(node.id());
    Coordinate at = place(new Coordinate(node.x(), node.y()), subject);
    Manhole manhole = SewerFactory.eINSTANCE.createManhole();
    manhole.setId(name(node.id()));
    manhole.setKind(node.isOutfall() ? ManholeKind.OUTFALL : ManholeKind.MANHOLE);
    manhole.setX(at.x);
    manhole.setY(at.y);
    manhole.setGround(level(node.ground(), subject));
    manhole.setExisting(true);
    requireFlow(node.inflow(), subject);
    manhole.setExistingPumps(node.isLiftStation());
    manholes.put(manhole.getId(), manhole);
    layout.getManholes().add(manhole);
  }

  /** Most formats name nodes and pipes apart, and a plan does not. */
  private void addPipes(List<SourcePipe> pipes) throws InputException {
    Set<String> taken = new HashSet<>();
    for (SourcePipe source : pipes) {
      if (!taken.add(name(source.id()))) {
        throw fault("two pipes have the id " + Words.quote(source.id()) + ". Rename one.");
      }
    }
    taken.addAll(manholes.keySet());
    for (SourcePipe source : pipes) {
      String id = name(source.id());
      if (manholes.containsKey(id)) {
        id = "P-" + id;
        while (!taken.add(id)) {
          id += "'";
        }
        remarks.add("put P- before the ids of pipes that a node has too", source.id());
      }
      addPipe(id, source);
    }
  }

  private void addPipe(String id, SourcePipe source) throws InputException {
    String subject = "pipe " + Words.quote(source.id());
    Pipe pipe = SewerFactory.eINSTANCE.createPipe();
    pipe.setId(id);
    pipe.setFrom(end(source.from(), subject + " starts"));
    pipe.setTo(end(source.to(), subject + " ends"));
    if (Network.length(pipe) < SHORTEST_PIPE) {
      throw fault(subject + " starts and ends at one place. Move an end, or delete the pipe.");
    }
    pipe.setExisting(true);
    requireFlow(source.flow(), subject);
    pipe.setExistingForceMain(source.isForceMain());
    pipe.setLockedDiameter(bore(source, subject));
    pipe.setLockedInvertUp(invert(source.invertUp(), pipe.getFrom(), source));
    pipe.setLockedInvertDown(invert(source.invertDown(), pipe.getTo(), source));
    bend(pipe, source, subject);
    if (Math.abs(source.length() - Network.length(pipe))
        > LENGTH_SLACK + LENGTH_SHARE * Network.length(pipe)) {
      remarks.add("used the lengths that the coordinates give, though others are stated, for", id);
    }
    sources.put(pipe, source);
    layout.getPipes().add(pipe);
  }

  private void bend(Pipe pipe, SourcePipe source, String subject) throws InputException {
    List<Coordinate> via = new ArrayList<>();
    for (Coordinate vertex : source.vertices()) {
      via.add(place(vertex, "a vertex of " + subject));
    }
    OptionalDouble bulge = Course.bulge(at(pipe.getFrom()), via, at(pipe.getTo()));
    pipe.setBulge(bulge.orElse(0));
    if (bulge.isEmpty()) {
      remarks.add("straightened pipes whose bends follow no arc", pipe.getId());
    }
  }

  private Manhole end(String id, String subject) throws InputException {
    if (!manholes.containsKey(name(id))) {
      throw fault(
          subject
              + " at "
              + Words.quote(id)
              + ", and there is no such node. Add it, or correct the pipe.");
    }
    return manholes.get(name(id));
  }

  private @Nullable Double bore(SourcePipe source, String subject) throws InputException {
    double bore = source.diameter();
    if (Double.isNaN(bore)) {
      remarks.add("has no size for these pipes, so the design chooses one", source.id());
      return null;
    }
    if (bore < SMALLEST_BORE || bore > LARGEST_BORE) {
      throw fault(
          "%s is %s m wide, and a sewer is from %s to %s m. Check its size and the unit of sizes."
              .formatted(subject, figure(bore), figure(SMALLEST_BORE), figure(LARGEST_BORE)));
    }
    return bore;
  }

  private @Nullable Double invert(double stated, Manhole end, SourcePipe source)
      throws InputException {
    double level = Double.isNaN(stated) ? nodes.get(end.getId()).invert() : stated;
    String which = source.id() + " at " + end.getId();
    if (Double.isNaN(level)) {
      remarks.add("has no invert for these pipe ends, so the design chooses one", which);
      return null;
    }
    if (Double.isNaN(stated)) {
      remarks.add("took the node's invert for pipe ends that have none", which);
    }
    return level(level, "pipe " + Words.quote(source.id()));
  }

  private Coordinate place(Coordinate own, String subject) throws InputException {
    if (!own.isValid()) {
      throw fault(subject + " has no coordinates. Give it some: a plan is drawn to scale.");
    }
    Coordinate at = toPlane.apply(own);
    if (!(Math.abs(at.x) + Math.abs(at.y) < Lines.LARGEST_COORDINATE)) {
      throw fault(subject + " lies at no place on the map. Correct its coordinates.");
    }
    return at;
  }

  private double level(double metres, String subject) throws InputException {
    if (Math.abs(metres) > HIGHEST_LEVEL) {
      throw fault(
          subject
              + " has a level of "
              + figure(metres)
              + " m. Correct it, or leave it out if it is unknown.");
    }
    return metres;
  }

  private void requireFlow(double flow, String subject) throws InputException {
    if (Math.abs(flow) > LARGEST_FLOW) {
      throw fault("the flow of " + subject + " is too large for a sewer. Check it and its unit.");
    }
  }

  private static String figure(double value) {
    return Math.abs(value) < Lines.LARGEST_COORDINATE ? Numbers.brief(value, 4) : "over 1e11";
  }

  private static Coordinate at(Manhole manhole) {
    return new Coordinate(manhole.getX(), manhole.getY());
  }

  private static String name(String id) {
    String name = Normalizer.normalize(Words.printable(id).strip(), Normalizer.Form.NFC);
    return name.isEmpty() ? "unnamed" : name;
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(file + ": " + causeAndRemedy);
  }
}
