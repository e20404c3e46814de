package org.thalweg.editor.figures;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.commands.Places;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/**
 * A pipe with its flow arrow. It is dashed until it is designed, hollow if already built, and
 * banded if under pressure.
 */
public final class PipeFigure extends PartFigure {
  /** In points: the shortest pipe on the screen that has room for an arrow. */
  private static final int ARROW_ROOM = 28;

  private static final int HANDLE_INSET = 16;

  /** In points for each metre. */
  private static final double LABEL_SCALE = 1.8;

  private final Pipe pipe;

  public PipeFigure(Scene scene, Pipe pipe) {
    super(scene);
    this.pipe = pipe;
  }

  @Override
  LineSegment line() {
    return scene.camera().toScreen(Places.of(pipe));
  }

  @Override
  ScreenArc course(LineSegment line) {
    return new ScreenArc(line, pipe.getBulge());
  }

  @Override
  boolean isOnShow() {
    return scene.shows(Layer.PIPES);
  }

  @Override
  int reach() {
    return width() / 2;
  }

  @Override
  int rank() {
    return 0;
  }

  @Override
  void paint(Pen pen, LineSegment chord) {
    ScreenArc line = course(chord);
    Optional<PipeDesign> design = design();
    Color colour =
        design.isPresent()
            ? scene.bandColour(scene.colourScale().band(design.get()))
            : scene.colour(Ink.UNDESIGNED);
    int width = width();
    pen.stroke(colour, width);
    (design.isPresent() ? pen : pen.dashed()).line(line);
    if (isForceMain()) {
      Symbols.forceMain(pen, line, width);
    }
    if (pipe.isExisting()) {
      pen.stroke(Ink.PAPER, width - 2).line(line);
    }
    double length = line.length();
    if (length >= ARROW_ROOM) {
      LineSegment middle = line.tangent(pen);
      pen.fill(colour).arrow(middle.midPoint(), middle.angle(), width + 7, width + 6);
    }
    if (isLocked() && !pipe.isExisting()) {
      Symbols.padlock(pen, line.pointAt(length >= ARROW_ROOM ? 0.3 : 0.5));
    }
    if (isSelected() && scene.showsHandles() && !pipe.isExisting() && length >= 3 * HANDLE_INSET) {
      Symbols.handle(pen, line.pointAt(HANDLE_INSET / length));
      Symbols.handle(pen, line.pointAt(1 - HANDLE_INSET / length));
    }
  }

  @Override
  void label(Labeller labeller, LineSegment line) {
    if (scene.camera().scale() < LABEL_SCALE) {
      return;
    }
    double length = Network.length(pipe);
    String size =
        design()
            .map(sized -> scene.document().units().size(sized.getDiameter()))
            .orElse(pipe.getId());
    String slope =
        design()
            .map(
                sized ->
                    sized.isForceMain()
                        ? "  force main"
                        : String.format(
                            Locale.ROOT,
                            "  %.2f%%",
                            100 * (sized.getInvertUp() - sized.getInvertDown()) / length))
            .orElse("");
    String id = design().isPresent() ? pipe.getId() + "  " : "";
    String radius =
        pipe.getBulge() == 0
            ? ""
            : "  R " + Numbers.length(Arc.of(pipe).radius(), scene.document().units());
    labeller.along(
        course(line),
        reach() + 4,
        List.of(
            id + size + slope + "  " + Numbers.length(length, scene.document().units()) + radius,
            size + slope,
            size),
        scene.isStale() ? Ink.STALE_TEXT : Ink.QUIET_TEXT);
  }

  private int width() {
    double diameter = design().map(PipeDesign::getDiameter).orElse(0.0);
    int width =
        2
            + (scene.manholeRadius() > 3 ? 1 : 0)
            + (diameter > 0.35 ? 1 : 0)
            + (diameter > 0.8 ? 1 : 0);
    return pipe.isExisting() ? width + 2 : width;
  }

  private boolean isForceMain() {
    return scene.document().network().isForceMain(pipe);
  }

  private boolean isLocked() {
    return pipe.getLockedDiameter() != null
        || pipe.getLockedInvertUp() != null
        || pipe.getLockedInvertDown() != null;
  }

  private Optional<PipeDesign> design() {
    return scene.document().network().design(pipe);
  }
}
