package org.thalweg.editor.figures;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.commands.Places;
import org.thalweg.model.Cut;

/** A cut: two bars across the middle of its gap. */
public final class CutFigure extends PartFigure {
  /** In points: the shortest gap that has room for both bars between its manholes. */
  private static final int ROOMY = 16;

  /** In points for each metre: further out, a gap is too small to see. */
  private static final double LEAST_SCALE = 0.1;

  private final Cut cut;

  public CutFigure(Scene scene, Cut cut) {
    super(scene);
    this.cut = cut;
  }

  @Override
  LineSegment line() {
    return scene.camera().toScreen(Places.of(cut));
  }

  @Override
  boolean isOnShow() {
    return scene.shows(Layer.CUTS) && scene.camera().scale() >= LEAST_SCALE;
  }

  @Override
  int reach() {
    return 3;
  }

  @Override
  int rank() {
    return 1;
  }

  /** The bars can be picked even where the manholes on both sides crowd them. */
  @Override
  boolean isCentredOn(int x, int y) {
    return line().midPoint().distance(new Coordinate(x, y)) <= 3;
  }

  @Override
  void paint(Pen pen, LineSegment line) {
    if (line.getLength() > 2 * ROOMY) {
      pen.stroke(Ink.CUT, 1).dashed().line(line);
    }
    Symbols.cut(pen, line.midPoint(), line.angle(), line.getLength() >= ROOMY);
  }
}
