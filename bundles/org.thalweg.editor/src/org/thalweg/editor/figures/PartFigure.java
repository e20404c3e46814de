package org.thalweg.editor.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The figure of a manhole, a pipe or a cut. It reads its place through the camera whenever it is
 * asked, so zooming lays nothing out.
 */
public abstract class PartFigure extends Figure {
  final Scene scene;
  private boolean selected;

  PartFigure(Scene scene) {
    this.scene = scene;
  }

  public void setSelected(boolean selected) {
    this.selected = selected;
    scene.redraw();
  }

  boolean isSelected() {
    return selected;
  }

  /** On the screen. Both ends are the same for a manhole. */
  abstract LineSegment line();

  /** Whether its layer is shown. */
  abstract boolean isOnShow();

  /** In points: how far from its line the figure reaches. */
  abstract int reach();

  /** Of two figures under the cursor, that of the higher rank is picked. */
  abstract int rank();

  abstract void paint(Pen pen, LineSegment line);

  /** Keeps every label off this figure. */
  void reserve(Labeller labeller, LineSegment line) {
    labeller.avoid(line, reach());
  }

  /** Adds the figure's labels, if there is room for them. */
  void label(Labeller labeller, LineSegment line) {}

  void paintHalo(Pen pen, LineSegment line) {
    pen.stroke(Ink.SELECTION, 2 * reach() + 7).line(line);
  }

  /** Whether the figure is to be picked here before any of a higher rank. */
  boolean isCentredOn(int x, int y) {
    return false;
  }

  double distanceTo(int x, int y) {
    return line().distance(new Coordinate(x, y));
  }

  /** Whether the figure is on show, and lies wholly in a box of the screen. */
  public boolean liesIn(Envelope box) {
    LineSegment line = line();
    return isOnShow() && box.contains(line.p0) && box.contains(line.p1);
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return isOnShow() && distanceTo(x, y) <= reach() + 4;
  }

  @Override
  public Rectangle getBounds() {
    LineSegment line = line();
    return new Rectangle(new Point(line.p0.x, line.p0.y), new Point(line.p1.x, line.p1.y))
        .expand(Pen.MARGIN, Pen.MARGIN);
  }

  @Override
  @NonNullByDefault({})
  protected void paintFigure(Graphics graphics) {
    paint(new Pen(graphics, scene), line());
  }
}
