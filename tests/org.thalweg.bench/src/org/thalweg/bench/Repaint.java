package org.thalweg.bench;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.document.Coordinates;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.Camera;

/**
 * How long the diagram takes to paint while it is panned. It paints into an image, since a window
 * is painted only at the pace of the screen, and waits until the window system has done its share.
 */
final class Repaint implements Measurement {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 900;
  private static final int WARM_FRAMES = 40;
  private static final int FRAMES = 21;

  /** In points for each metre. Each is the furthest zoom at which some further detail shows. */
  private static final double[] SCALES = {0.42, 0.5, 0.7, 0.9, 1.3, 1.8, 4, 50};

  @Override
  public String name() {
    return "repaint";
  }

  @Override
  public String description() {
    return "a repaint of made-district at its slowest zoom (ms)";
  }

  @Override
  public void take(Sites sites, Report report) throws Exception {
    PlanDocument document = new PlanDocument(sites.load("made-district"), Coordinates.PLANE);
    Display display = openDisplay();
    try {
      PlanCanvas canvas = new PlanCanvas(new Shell(display, SWT.NO_TRIM), document);
      canvas.control().setSize(WIDTH, HEIGHT);
      canvas.viewer().flush();
      Camera camera = canvas.camera();
      double slowest = 0;
      report.startTable("Points for each metre", "Repaint of made-district");
      for (double scale :
          DoubleStream.concat(DoubleStream.of(camera.scale()), Arrays.stream(SCALES)).toArray()) {
        camera.lookAt(camera.centre(), scale);
        double seconds = medianSeconds(canvas);
        slowest = Math.max(slowest, seconds);
        report.row(Report.figure(scale), Report.time(seconds));
      }
      report.atMost(
          description(),
          50,
          1000 * slowest,
          "the median of %d frames of %d by %d".formatted(FRAMES, WIDTH, HEIGHT));
    } finally {
      display.dispose();
    }
  }

  private static Display openDisplay() {
    try {
      return new Display();
    } catch (SWTError | UnsatisfiedLinkError fault) {
      throw new IllegalStateException("it needs a display, such as that of xvfb-run", fault);
    }
  }

  private static double medianSeconds(PlanCanvas canvas) {
    Display display = canvas.control().getDisplay();
    IFigure sheet = ((GraphicalEditPart) canvas.viewer().getContents()).getFigure();
    Image image = new Image(display, WIDTH, HEIGHT);
    double[] seconds = new double[WARM_FRAMES + FRAMES];
    for (int frame = 0; frame < seconds.length; frame++) {
      canvas.camera().pan(frame % 2 == 0 ? 7 : -7, 0);
      long started = System.nanoTime();
      GC gc = new GC(image);
      SWTGraphics graphics = new SWTGraphics(gc);
      sheet.paint(graphics);
      graphics.dispose();
      gc.dispose();
      display.getCursorLocation(); // The window system answers only when it has drawn.
      seconds[frame] = Stopwatch.since(started);
    }
    image.dispose();
    return Arrays.stream(seconds).skip(WARM_FRAMES).sorted().toArray()[FRAMES / 2];
  }
}
