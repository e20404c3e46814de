package org.thalweg.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.labels.Ink;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** The pipes, manholes, cuts and unserved streets on the map, and their labels. */
final class Sewers {
  private static final double SHORTEST_WITH_ARROW = 20;
  private static final double HALO = 14;
  private static final double ID_SIZE = 9;
  private static final double DETAIL_SIZE = 7.5;

  private final Layout layout;
  private final Network network;
  private final PipeSizes sizes;
  private final Sheet sheet;
  private final Captions captions;

  Sewers(Layout layout, Network network, PipeSizes sizes, Sheet sheet) {
    this.layout = layout;
    this.network = network;
    this.sizes = sizes;
    this.sheet = sheet;
    captions = new Captions(network, sheet.units());
  }

  void draw(Svg svg, Ink ink) {
    drawHalos(svg);
    svg.open("unserved", Style.UNSERVED);
    for (UnservedStreet street : layout.getUnserved()) {
      List<Coordinate[]> lines = sheet.lines(street.getCentreline());
      svg.path(lines, "", "Road " + street.getRoad() + " reaches no outfall");
      lines.forEach(line -> ink.cover(line, 3));
    }
    svg.close();
    svg.open("cuts", "");
    layout.getCuts().forEach(cut -> draw(cut, svg, ink));
    svg.close();
    svg.open("pipes", "");
    layout.getPipes().forEach(pipe -> draw(pipe, svg, ink));
    svg.close();
    svg.open("manholes", "");
    for (Manhole manhole : layout.getManholes()) {
      Symbol symbol = symbol(manhole);
      svg.symbol(symbol, sheet.at(manhole), 0, "", String.join(", ", captions.lines(manhole)));
      ink.cover(new Box(sheet.at(manhole), 1.6 * symbol.radius(), 1.6 * symbol.radius(), 0));
    }
    svg.close();
  }

  /** Labels what matters most first, and returns how many manholes and pipes got no label. */
  int label(Labeller<Label> labeller) {
    Map<Boolean, List<Manhole>> byPlainness =
        layout.getManholes().stream()
            .collect(Collectors.partitioningBy(manhole -> symbol(manhole) == Symbol.MANHOLE));
    int missing = 0;
    for (Manhole manhole : byPlainness.get(false)) {
      missing += label(manhole, labeller) ? 0 : 1;
    }
    List<Pipe> tooShort = new ArrayList<>();
    for (Pipe pipe : layout.getPipes()) {
      if (!labelAlong(pipe, labeller)) {
        tooShort.add(pipe);
      }
    }
    for (Manhole manhole : byPlainness.get(true)) {
      missing += label(manhole, labeller) ? 0 : 1;
    }
    for (Pipe pipe : tooShort) {
      missing += labelApart(pipe, labeller) ? 0 : 1;
    }
    return missing;
  }

  /**
   * They grow with the sheet, so that outfalls and lift stations show when all of it is in view.
   */
  private void drawHalos(Svg svg) {
    svg.open("halos", "fill-opacity='0.16'");
    for (Manhole manhole : layout.getManholes()) {
      Symbol symbol = symbol(manhole);
      if (symbol != Symbol.MANHOLE) {
        svg.circle(
            sheet.at(manhole),
            HALO * sheet.magnification(),
            symbol == Symbol.OUTFALL ? Style.OUTFALL : Style.ALERT);
      }
    }
    svg.close();
  }

  private void draw(Cut cut, Svg svg, Ink ink) {
    Box gap = Box.along(sheet.at(cut.getHead()), sheet.at(cut.getAcross()), 2);
    svg.line(sheet.at(cut.getHead()), sheet.at(cut.getAcross()), Style.CUT, "");
    svg.symbol(Symbol.CUT, gap.centre(), gap.radians(), "", "Cut " + cut.getId());
    ink.cover(gap);
    ink.cover(new Box(gap.centre(), 2, 2 * Symbol.CUT.radius(), gap.radians()));
  }

  private void draw(Pipe pipe, Svg svg, Ink ink) {
    long size = sizes.millimetres(pipe);
    Coordinate[] line = sheet.lines(Network.line(pipe)).get(0);
    String title = pipe.getId() + ": " + captions.wordings(pipe).get(0);
    if (line.length == 2) {
      svg.line(line[0], line[1], sizes.stroke(pipe), title);
    } else {
      svg.path(List.<Coordinate[]>of(line), "fill='none' " + sizes.stroke(pipe), title);
    }
    ink.cover(line, PipeSizes.width(size));
    Box strip = tangent(pipe);
    if (strip.width() >= SHORTEST_WITH_ARROW) {
      svg.symbol(Symbol.FLOW, strip.centre(), strip.radians(), sizes.fill(pipe), "");
      ink.cover(
          new Box(strip.centre(), 2 * Symbol.FLOW.radius(), Symbol.FLOW.radius(), strip.radians()));
    }
  }

  /** The chord of a pipe, moved out to touch its middle if it is curved. */
  private Box tangent(Pipe pipe) {
    Box chord = Box.along(sheet.at(pipe.getFrom()), sheet.at(pipe.getTo()), 0);
    Coordinate middle = Arc.of(pipe).pointAt(0.5);
    return new Box(sheet.at(middle.x, middle.y), chord.width(), 0, chord.radians());
  }

  private boolean labelAlong(Pipe pipe, Labeller<Label> labeller) {
    Box strip = tangent(pipe);
    for (String wording : captions.wordings(pipe)) {
      if (labeller.along(
          strip.at(-strip.width() / 2, 0),
          strip.at(strip.width() / 2, 0),
          Label.of(wording, DETAIL_SIZE, sizes.fill(pipe)))) {
        return true;
      }
    }
    return false;
  }

  private boolean labelApart(Pipe pipe, Labeller<Label> labeller) {
    Coordinate middle = tangent(pipe).centre();
    return labeller.apart(
        middle, Label.of(captions.wordings(pipe).get(0), DETAIL_SIZE, sizes.fill(pipe)));
  }

  private boolean label(Manhole manhole, Labeller<Label> labeller) {
    Symbol symbol = symbol(manhole);
    List<Label.Line> lines = new ArrayList<>();
    for (String text : captions.lines(manhole)) {
      lines.add(
          lines.isEmpty()
              ? new Label.Line(
                  text,
                  ID_SIZE,
                  Style.BOLD + (symbol == Symbol.LIFT_STATION ? Style.ALERT : Style.INK))
              : new Label.Line(text, DETAIL_SIZE, Style.FAINT));
    }
    return labeller.beside(sheet.at(manhole), symbol.radius(), new Label(lines))
        || labeller.beside(sheet.at(manhole), symbol.radius(), new Label(lines.subList(0, 1)));
  }

  private Symbol symbol(Manhole manhole) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return Symbol.OUTFALL;
    }
    return network.isLiftStation(manhole) ? Symbol.LIFT_STATION : Symbol.MANHOLE;
  }
}
