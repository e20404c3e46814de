package org.thalweg.formats.swmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.SourceNetwork;
import org.thalweg.formats.SourcePipe;
import org.thalweg.formats.network.Bores;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.network.StatedRoughness;
import org.thalweg.formats.swmm.InpFile.Line;
import org.thalweg.model.io.InputException;

/** Reads the conduits and the pumps of a model. */
final class LinkReader {
  /** In metres: the size of the force main that a pump link with a length stands for. */
  private static final double ASSUMED_MAIN = 0.15;

  private final InpFile file;
  private final double metres;
  private final NodeReader nodes;
  private final SourceNetwork network;
  private final Remarks remarks;
  private final StatedRoughness roughness = new StatedRoughness();
  private final boolean offsetsAreLevels;
  private final Map<String, Line> shapes = new HashMap<>();
  private final Map<String, List<Coordinate>> vertices = new HashMap<>();

  LinkReader(
      InpFile file, FlowUnit unit, NodeReader nodes, SourceNetwork network, Remarks remarks) {
    this.file = file;
    this.nodes = nodes;
    this.network = network;
    this.remarks = remarks;
    metres = unit.length.metres();
    offsetsAreLevels =
        file.last("OPTIONS", "LINK_OFFSETS")
            .filter(line -> line.key(1).equals("ELEVATION"))
            .isPresent();
  }

  void read() throws InputException {
    file.section("XSECTIONS").forEach(line -> shapes.put(line.key(0), line));
    for (Line line : file.section("VERTICES")) {
      vertices
          .computeIfAbsent(line.key(0), first -> new ArrayList<>())
          .add(new Coordinate(line.number(1), line.number(2)));
    }
    for (Line line : file.section("CONDUITS")) {
      readConduit(line);
    }
    Set<List<String>> pumped = new HashSet<>();
    for (Line line : file.section("PUMPS")) {
      nodes.node(line, 1).setLiftStation(true);
      // Duty and standby pumps share one main.
      if (pumped.add(List.of(line.key(1), line.key(2))) && !nodes.hasNoLength(line)) {
        readMain(line);
      }
    }
    for (String section : List.of("ORIFICES", "WEIRS", "OUTLETS")) {
      for (Line line : file.section(section)) {
        remarks.add("left out orifices, weirs and outlets, which a plan cannot hold", line.name());
      }
    }
  }

  StatedRoughness roughness() {
    return roughness;
  }

  private SourcePipe add(Line line) throws InputException {
    return network.addPipe(line.name(), nodes.node(line, 1).id(), nodes.node(line, 2).id());
  }

  private void readConduit(Line line) throws InputException {
    SourcePipe pipe = add(line);
    pipe.setLength(line.number(3) * metres);
    pipe.setInvertUp(invert(line, 1, 5));
    pipe.setInvertDown(invert(line, 2, 6));
    List<Coordinate> via = vertices.getOrDefault(line.key(0), List.of());
    // Any one point lies on some arc, but here it marks a corner.
    if (via.size() == 1) {
      remarks.add("straightened pipes that have a corner", line.name());
    } else {
      pipe.setVertices(via);
    }
    if (shapes.containsKey(line.key(0))) {
      Line shape = shapes.get(line.key(0));
      pipe.setDiameter(diameter(shape) * metres);
      pipe.setForceMain(shape.key(1).equals("FORCE_MAIN"));
    }
    if (!pipe.isForceMain()) {
      roughness.add(line.number(4));
    }
  }

  private void readMain(Line line) throws InputException {
    SourcePipe pipe = add(line);
    pipe.setForceMain(true);
    pipe.setDiameter(ASSUMED_MAIN);
    pipe.setInvertUp(nodes.invert(line, 1));
    pipe.setInvertDown(nodes.invert(line, 2));
    remarks.add("took pumps that deliver elsewhere to have force mains of 150 mm", line.name());
  }

  /** As in SWMM, no pipe ends below the invert of its node. */
  private double invert(Line line, int node, int offset) throws InputException {
    double floor = nodes.invert(line, node);
    if (line.word(offset).equals("*")) {
      return floor;
    }
    return Math.max(floor, line.number(offset) * metres + (offsetsAreLevels ? 0 : floor));
  }

  private double diameter(Line shape) throws InputException {
    String kind = shape.key(1);
    if (kind.equals("IRREGULAR") || kind.equals("STREET") || kind.equals("DUMMY")) {
      return Double.NaN;
    }
    double height = shape.number(2);
    double bore =
        switch (kind) {
          case "CIRCULAR", "FORCE_MAIN" -> height;
          case "RECT_CLOSED", "RECT_OPEN" ->
              equivalent(shape, Bores.ofRectangle(height, shape.number(3)));
          case "HORIZ_ELLIPSE", "VERT_ELLIPSE" ->
              equivalent(shape, Bores.ofEllipse(height, shape.number(3)));
          case "EGG" -> equivalent(shape, Bores.ofEgg(height));
          default -> {
            remarks.add(
                "took pipes of unusual section for circular ones of the same height", shape.name());
            yield height;
          }
        };
    double barrels = shape.number(6, 1);
    if (barrels > 1) {
      remarks.add("took several barrels for one pipe of the same capacity", shape.name());
    }
    return Bores.ofBarrels(bore, Math.max(1, barrels));
  }

  private double equivalent(Line shape, double bore) {
    remarks.add(Bores.REMARK, shape.name());
    return bore;
  }
}
