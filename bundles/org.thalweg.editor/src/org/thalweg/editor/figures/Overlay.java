package org.thalweg.editor.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;

/** A figure that covers the canvas, paints many things in one go, and takes no clicks. */
abstract class Overlay extends Figure {
  final Scene scene;

  Overlay(Scene scene) {
    this.scene = scene;
  }

  abstract void paint(Pen pen);

  @Override
  @NonNullByDefault({})
  protected final void paintFigure(Graphics graphics) {
    graphics.setAntialias(SWT.ON);
    graphics.setFont(scene.font());
    paint(new Pen(graphics, scene));
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return false;
  }
}
