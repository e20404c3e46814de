package org.thalweg.editor.figures;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Small pictures of what canvases draw, for a legend that several of them share. */
public final class LegendSamples {
  private static final int WIDTH = 30;
  private static final int HEIGHT = 18;
  private static final int RADIUS = 5;

  private LegendSamples() {}

  /**
   * Adds a line for each colour and symbol that any of the scenes has in its own legend.
   *
   * @param line makes the line for a label, and returns the composite that its sample goes in
   */
  public static void addAll(List<Scene> scenes, Function<String, Composite> line) {
    Set<String> listed = new HashSet<>();
    for (Scene scene : scenes) {
      new KeyFigure(scene)
          .entries().stream()
              .skip(1)
              .filter(entry -> listed.add(entry.label()))
              .forEach(entry -> add(line.apply(entry.label()), scene, entry.sample()));
    }
  }

  /** Adds the picture of a mark before the other children of a composite with a grid. */
  public static void add(Composite parent, Scene scene, Mark.Kind kind) {
    add(
        parent,
        scene,
        (pen, at) -> {
          LineSegment pipe = new LineSegment(at.x - 11, at.y, at.x + 11, at.y);
          switch (kind) {
            case WORKS_ADDED, WORKS_REMOVED ->
                MarksFigure.draw(pen, kind, new LineSegment(at, at), 1);
            case MANHOLE_ADDED, MANHOLE_REMOVED, CUT_ADDED, CUT_REMOVED ->
                MarksFigure.draw(pen, kind, new LineSegment(at, at), RADIUS);
            case MANHOLE_MOVED, CUT_MOVED ->
                MarksFigure.draw(
                    pen, kind, new LineSegment(pipe.p0, pipe.pointAlong(0.75)), RADIUS);
            case PIPE_REMOVED -> MarksFigure.draw(pen, kind, pipe, RADIUS);
            default -> {
              MarksFigure.draw(pen, kind, pipe, RADIUS);
              pen.stroke(Ink.UNDESIGNED, 2).line(pipe);
            }
          }
        });
  }

  private static void add(Composite parent, Scene scene, BiConsumer<Pen, Coordinate> sample) {
    Canvas canvas = new Canvas(parent, SWT.NO_FOCUS);
    canvas.moveAbove(null);
    GridDataFactory.swtDefaults().hint(WIDTH, HEIGHT).applyTo(canvas);
    canvas.addListener(
        SWT.Paint,
        event -> {
          Graphics graphics = new SWTGraphics(event.gc);
          try {
            graphics.setAntialias(SWT.ON);
            Pen pen = new Pen(graphics, scene);
            scene.paintPaper(pen);
            sample.accept(pen, new Coordinate(WIDTH / 2, HEIGHT / 2));
          } finally {
            graphics.dispose();
          }
        });
  }
}
