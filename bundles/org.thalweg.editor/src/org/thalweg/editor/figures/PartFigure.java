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

  /** Its course along a line on the screen, which is curved only for a pipe. */
  ScreenArc course(LineSegment line) {
    return new ScreenArc(line, 0);
  }

  /** Whether its layer is shown. */
  abstract boolean isOnShow();

  /** In points: how far from its line the figure reaches. */
  abstract int reach();

  /** Of two figures under the cursor, that of the higher rank is picked. */
  abstract int rank();

  abstract void paint(Pen pen, LineSegment line);

  /** Keeps every label off this figure. */
  void reserve(Labeller labeller, LineSegment line) {
    course(line).pieces().forEach(piece -> labeller.avoid(piece, reach()));
  }

  /** Adds the figure's labels, if there is room for them. */
  void label(Labeller labeller, LineSegment line) {}

  void paintHalo(Pen pen, LineSegment line) {
    pen.stroke(Ink.SELECTION, 2 * reach() + 7).line(course(line));
  }

  /** Whether the figure is to be picked here before any of a higher rank. */
  boolean isCentredOn(int x, int y) {
    return false;
  }

  double distanceTo(int x, int y) {
    return course(line()).distance(new Coordinate(x, y));
  }

  /** Whether the figure is on show, and lies wholly in a box of the screen. */
  public boolean liesIn(Envelope box) {
    return isOnShow() && box.contains(extent());
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return isOnShow() && distanceTo(x, y) <= reach() + 4;
  }

  @Override
  public Rectangle getBounds() {
    Envelope box = extent();
    return new Rectangle(
            new Point(box.getMinX(), box.getMinY()), new Point(box.getMaxX(), box.getMaxY()))
        .expand(Pen.MARGIN, Pen.MARGIN);
  }

  private Envelope extent() {
    LineSegment line = line();
    Envelope box = new Envelope(line.p0);
    course(line).pieces().forEach(piece -> box.expandToInclude(piece.p1));
    return box;
  }

  @Override
  @NonNullByDefault({})
  protected void paintFigure(Graphics graphics) {
    paint(new Pen(graphics, scene), line());
  }
}
