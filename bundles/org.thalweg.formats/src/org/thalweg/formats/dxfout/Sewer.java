package org.thalweg.formats.dxfout;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * Draws and labels one sewer system.
 *
 * @param millimetre how much of the drawing a millimetre of paper shows
 */
record Sewer(
    Layout layout, Captions captions, Layer.Group layers, SiteFrame frame, double millimetre) {
  private static final double SHORTEST_WITH_ARROW = 6;
  private static final String BETWEEN = " · ";

  void draw(Entities pen, Lettering lettering) {
    for (Pipe pipe : layout.getPipes()) {
      Arc arc = arc(pipe);
      pen.arc(layer(pipe), arc);
      lettering.keepOff(arc.line().getCoordinates());
      if (arc.length() >= SHORTEST_WITH_ARROW * millimetre) {
        double radius = Block.FLOW_ARROW.millimetres();
        pen.insert(
            layers.arrows(),
            Block.FLOW_ARROW,
            arc.pointAt(0.5),
            radius * millimetre,
            arc.headingAt(0.5));
        lettering.keepOff(arc.pointAt(0.5), radius);
      }
      captions.network().design(pipe).ifPresent(design -> drawInvert(pen, design));
    }
    for (Manhole manhole : layout.getManholes()) {
      Block block = block(manhole);
      List<String> data =
          List.of(
              manhole.getId(),
              height(manhole.getGround()),
              height(captions.network().invert(manhole)));
      pen.insert(
          layers.manholes(),
          block,
          at(manhole),
          block.millimetres() * millimetre,
          layers.manholeData(),
          data);
      lettering.keepOff(at(manhole), block.millimetres());
    }
  }

  /** Labels the pipes first, which have the least choice of place. Returns how many found none. */
  int label(Lettering lettering) {
    List<Pipe> tooShort = new ArrayList<>();
    for (Pipe pipe : layout.getPipes()) {
      if (!labelAlong(pipe, lettering)) {
        tooShort.add(pipe);
      }
    }
    int missing = 0;
    for (Manhole manhole : layout.getManholes()) {
      List<String> lines = captions.lines(manhole);
      double radius = block(manhole).millimetres();
      boolean placed =
          lettering.beside(layers.manholeLabels(), at(manhole), radius, lines)
              || lettering.afar(layers.manholeLabels(), at(manhole), lines)
              || lettering.beside(layers.manholeLabels(), at(manhole), radius, lines.subList(0, 1));
      missing += placed ? 0 : 1;
    }
    for (Pipe pipe : tooShort) {
      Coordinate middle = arc(pipe).pointAt(0.5);
      boolean placed =
          lettering.apart(layers.pipeLabels(), middle, stacked(pipe))
              || lettering.afar(layers.pipeLabels(), middle, stacked(pipe))
              || lettering.apart(layers.pipeLabels(), middle, List.of(pipe.getId()));
      missing += placed ? 0 : 1;
    }
    return missing;
  }

  /** A curve's label lies along the tangent at its middle. */
  private boolean labelAlong(Pipe pipe, Lettering lettering) {
    Arc arc = arc(pipe);
    Coordinate middle = arc.pointAt(0.5);
    double dx = (at(pipe.getTo()).x - at(pipe.getFrom()).x) / 2;
    double dy = (at(pipe.getTo()).y - at(pipe.getFrom()).y) / 2;
    Coordinate from = new Coordinate(middle.x - dx, middle.y - dy);
    Coordinate to = new Coordinate(middle.x + dx, middle.y + dy);
    String line = pipe.getId() + BETWEEN + captions.wordings(pipe).get(0);
    return lettering.along(layers.pipeLabels(), from, to, List.of(line))
        || lettering.along(layers.pipeLabels(), from, to, stacked(pipe));
  }

  /** The full label on two lines: the id and the length, then the size and the slope. */
  private List<String> stacked(Pipe pipe) {
    List<String> wordings = captions.wordings(pipe);
    String name = pipe.getId() + BETWEEN + captions.units().distance().format(Network.length(pipe));
    return wordings.size() > 1 ? List.of(name, wordings.get(1)) : List.of(name);
  }

  private void drawInvert(Entities pen, PipeDesign design) {
    Coordinate[] points = arc(design.getPipe()).line().getCoordinates();
    for (int i = 0; i < points.length; i++) {
      double share = i / (points.length - 1.0);
      points[i].setZ(
          frame.heightToOwn((1 - share) * design.getInvertUp() + share * design.getInvertDown()));
    }
    pen.spatial(layers.inverts(), points);
  }

  private Layer layer(Pipe pipe) {
    if (pipe.isExisting()) {
      return layers.existingPipes();
    }
    return captions.network().isForceMain(pipe) ? layers.forceMains() : layers.pipes();
  }

  private Block block(Manhole manhole) {
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      return Block.OUTFALL;
    }
    return captions.network().isLiftStation(manhole) ? Block.LIFT_STATION : Block.MANHOLE;
  }

  private String height(double metres) {
    return Numbers.fixed(frame.heightToOwn(metres), 3);
  }

  private Arc arc(Pipe pipe) {
    Coordinate from = at(pipe.getFrom());
    Coordinate to = at(pipe.getTo());
    return Arc.between(from.x, from.y, to.x, to.y, from.equals2D(to) ? 0 : pipe.getBulge());
  }

  private Coordinate at(Manhole manhole) {
    return frame.toOwn(manhole.getX(), manhole.getY());
  }
}
