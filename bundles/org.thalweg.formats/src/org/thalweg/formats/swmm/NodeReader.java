package org.thalweg.formats.swmm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.SourceNetwork;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.swmm.InpFile.Line;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/**
 * Reads the nodes of a model. Where SWMM needs several for one structure, they become one again:
 * outfalls at one place, and the two ends of a pump that has no length.
 */
final class NodeReader {
  private final InpFile file;
  private final double metres;
  private final SourceNetwork network;
  private final Remarks remarks;

  /** All by name, in capitals. */
  private final Map<String, Line> lines = new HashMap<>();

  private final Map<String, Coordinate> places = new HashMap<>();
  private final Map<String, SourceNode> nodes = new HashMap<>();

  NodeReader(InpFile file, FlowUnit unit, SourceNetwork network, Remarks remarks) {
    this.file = file;
    this.network = network;
    this.remarks = remarks;
    metres = unit.length.metres();
  }

  void read() throws InputException {
    for (Line line : file.section("COORDINATES")) {
      places.put(line.key(0), new Coordinate(line.number(1), line.number(2)));
    }
    Set<String> discharges = new HashSet<>();
    List<Line> lifts = file.section("PUMPS").stream().filter(this::hasNoLength).toList();
    lifts.forEach(pump -> discharges.add(pump.key(2)));
    lifts.forEach(pump -> discharges.remove(pump.key(1)));
    for (String section : List.of("JUNCTIONS", "STORAGE", "DIVIDERS")) {
      for (Line line : file.section(section)) {
        declare(line);
        if (!discharges.contains(line.key(0))) {
          readJunction(line, section);
        }
      }
    }
    readOutfalls();
    for (Line pump : lifts) {
      nodes.putIfAbsent(pump.key(2), node(pump, 1));
    }
    readGroundTags();
  }

  /** Whether a pump only lifts the flow within one structure. */
  boolean hasNoLength(Line pump) {
    return places.containsKey(pump.key(1))
        && places.get(pump.key(1)).equals(places.get(pump.key(2)));
  }

  /** The node that a word of a line names. */
  SourceNode node(Line line, int index) throws InputException {
    if (!nodes.containsKey(line.key(index))) {
      throw line.fault(
          "there is no node " + Words.quote(line.word(index)) + ". Add it, or correct this line.");
    }
    return nodes.get(line.key(index));
  }

  /** The invert that the file gives the node which a word names, in metres. */
  double invert(Line line, int index) throws InputException {
    SourceNode node = node(line, index);
    return lines.containsKey(line.key(index))
        ? lines.get(line.key(index)).number(1) * metres
        : node.invert();
  }

  private void readJunction(Line line, String section) throws InputException {
    SourceNode node = add(line);
    double depth = section.equals("DIVIDERS") ? 0 : line.number(2, 0);
    node.setGround(depth > 0 ? node.invert() + depth * metres : Double.NaN);
    if (!section.equals("JUNCTIONS")) {
      remarks.add("took storage units and dividers for manholes", line.name());
    }
  }

  private void readOutfalls() throws InputException {
    Map<Coordinate, SourceNode> placed = new HashMap<>();
    for (Line line : file.section("OUTFALLS")) {
      declare(line);
      Coordinate at = place(line);
      if (!at.isValid() || !placed.containsKey(at)) {
        SourceNode outfall = add(line);
        outfall.setOutfall(true);
        placed.put(at, outfall);
      }
      nodes.putIfAbsent(line.key(0), placed.get(at));
      if (!List.of("FREE", "NORMAL", "").contains(line.key(2))) {
        remarks.add("left out the water level at outfalls, which all run free", line.name());
      }
    }
  }

  private void readGroundTags() {
    for (Line tag : file.section("TAGS")) {
      String text = tag.words().get(tag.words().size() - 1);
      if (tag.key(0).equals("NODE")
          && nodes.containsKey(tag.key(1))
          && text.startsWith(InpText.GROUND_TAG)) {
        nodes
            .get(tag.key(1))
            .setGround(Numbers.parse(text.substring(InpText.GROUND_TAG.length())) * metres);
      }
    }
  }

  private void declare(Line line) throws InputException {
    if (lines.containsKey(line.key(0))) {
      throw line.fault(
          "an earlier node is named " + Words.quote(line.name()) + " too. Rename one.");
    }
    lines.put(line.key(0), line);
  }

  private SourceNode add(Line line) throws InputException {
    SourceNode node = network.addNode(line.name());
    node.setX(place(line).x);
    node.setY(place(line).y);
    node.setInvert(line.number(1) * metres);
    nodes.put(line.key(0), node);
    return node;
  }

  private Coordinate place(Line line) {
    return places.getOrDefault(line.key(0), new Coordinate(Double.NaN, Double.NaN));
  }
}
