package org.thalweg.formats.dxfout;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.labels.Labeller;

/** Places labels clear of all else. It takes the drawing's coordinates, and works on paper. */
final class Lettering {
  /** The height of capitals, in millimetres. */
  static final double HEIGHT = 1.8;

  /** The labeller's units. */
  private static final double PER_MILLIMETRE = 4;

  private static final double EM = HEIGHT * PER_MILLIMETRE / 0.72;
  private static final double PITCH = 1.1 * EM;

  private record Label(Layer layer, List<String> lines) implements Labeller.Sized {
    @Override
    public double width() {
      return 2 + lines.stream().mapToDouble(line -> Captions.width(line, EM)).max().orElse(0);
    }

    @Override
    public double height() {
      return PITCH * lines.size();
    }
  }

  private final Entities pen;
  private final double millimetre;
  private final Labeller<Label> labeller;

  /** The layer of the label being placed, which its leader shares. */
  private Layer current = Layer.NOTES;

  /** For labels within an extent, of which a millimetre of paper shows so much. */
  Lettering(Entities pen, Envelope extent, double millimetre) {
    this.pen = pen;
    this.millimetre = millimetre;
    Envelope paper =
        new Envelope(
            onPaper(new Coordinate(extent.getMinX(), extent.getMinY())),
            onPaper(new Coordinate(extent.getMaxX(), extent.getMaxY())));
    labeller =
        new Labeller<>(
            paper, this::write, (from, to) -> pen.line(current, inDrawing(from), inDrawing(to)));
  }

  /** Keeps labels off a line. */
  void keepOff(Coordinate[] line) {
    labeller.solid().cover(onPaper(line), PER_MILLIMETRE / 2);
  }

  /** Keeps labels off a symbol, whose radius is in millimetres. */
  void keepOff(Coordinate centre, double radius) {
    double side = 1.6 * radius * PER_MILLIMETRE;
    labeller.solid().cover(new Box(onPaper(centre), side, side, 0));
  }

  /** Keeps labels off a line where there is other room. */
  void avoid(Coordinate[] line) {
    labeller.curbs().cover(onPaper(line), 0);
  }

  boolean beside(Layer layer, Coordinate centre, double radius, List<String> lines) {
    current = layer;
    return labeller.beside(onPaper(centre), radius * PER_MILLIMETRE, new Label(layer, lines));
  }

  boolean along(Layer layer, Coordinate from, Coordinate to, List<String> lines) {
    return labeller.along(onPaper(from), onPaper(to), new Label(layer, lines));
  }

  /** At the end of a leader from a point. */
  boolean apart(Layer layer, Coordinate point, List<String> lines) {
    current = layer;
    return labeller.apart(onPaper(point), new Label(layer, lines));
  }

  /** At the end of a leader that may be long, and may cross a pipe. */
  boolean afar(Layer layer, Coordinate point, List<String> lines) {
    current = layer;
    return labeller.afar(onPaper(point), new Label(layer, lines));
  }

  private void write(Label label, Box box) {
    for (int i = 0; i < label.lines().size(); i++) {
      Coordinate middle = inDrawing(box.at(0, box.height() / 2 - (i + 0.5) * PITCH));
      pen.centredText(
          label.layer(), middle, HEIGHT * millimetre, box.radians(), label.lines().get(i));
    }
  }

  private Coordinate[] onPaper(Coordinate[] line) {
    return Stream.of(line).map(this::onPaper).toArray(Coordinate[]::new);
  }

  private Coordinate onPaper(Coordinate at) {
    return new Coordinate(at.x * PER_MILLIMETRE / millimetre, at.y * PER_MILLIMETRE / millimetre);
  }

  private Coordinate inDrawing(Coordinate at) {
    return new Coordinate(at.x * millimetre / PER_MILLIMETRE, at.y * millimetre / PER_MILLIMETRE);
  }
}
