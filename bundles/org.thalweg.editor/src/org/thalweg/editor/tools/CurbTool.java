package org.thalweg.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.Derived;
import org.thalweg.editor.figures.Numbers;
import org.thalweg.model.StreetDrawing;

/**
 * Draws a curb point by point, snapping to the loose ends of the drawing. It ends on a loose end, a
 * double click or Enter, and hands over the new drawing to be surveyed.
 */
final class CurbTool extends PointingTool {
  /** In points. */
  private static final int SNAP = 10;

  private final Consumer<StreetDrawing> onDrawn;
  private final List<Coordinate> points = new ArrayList<>();
  private final Derived<List<Coordinate>> looseEnds;

  CurbTool(ToolContext context, Consumer<StreetDrawing> onDrawn) {
    super(context);
    this.onDrawn = onDrawn;
    looseEnds =
        new Derived<>(this::drawing, () -> drawing().map(Curbs::looseEnds).orElse(List.of()));
  }

  @Override
  public void activate() {
    super.activate();
    context.feedback().showSnaps(looseEnds.get());
  }

  @Override
  void preview(Point cursor) {
    Coordinate place = snap(cursor).orElse(context.world(cursor));
    context.feedback().showSnaps(looseEnds.get());
    snap(cursor).ifPresent(context.feedback()::showTarget);
    if (!points.isEmpty()) {
      context.feedback().showLine(Stream.concat(points.stream(), Stream.of(place)).toList(), false);
      context
          .feedback()
          .showNote(
              place,
              Numbers.length(
                  place.distance(points.get(points.size() - 1)), context.document().units()),
              false);
    }
  }

  @Override
  void click(Point cursor) {
    Optional<Coordinate> snapped = snap(cursor);
    Coordinate place = snapped.orElse(context.world(cursor));
    if (points.isEmpty() || !place.equals2D(points.get(points.size() - 1))) {
      points.add(place);
      if (snapped.isPresent() && points.size() > 1) {
        finish();
      }
    }
    refreshPreview();
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (points.size() > 1) {
      finish();
    }
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected boolean handleKeyDown(KeyEvent event) {
    if (points.isEmpty() || (event.character != SWT.CR && event.character != SWT.BS)) {
      return super.handleKeyDown(event);
    }
    if (event.character == SWT.CR) {
      finish();
    } else {
      points.remove(points.size() - 1);
    }
    refreshPreview();
    return true;
  }

  @Override
  boolean abandon() {
    boolean drawing = !points.isEmpty();
    points.clear();
    return drawing;
  }

  private void finish() {
    Optional<StreetDrawing> drawing = drawing();
    if (drawing.isEmpty()) {
      context.document().showRefusal("This site holds no street drawing to add to.");
    } else if (points.size() < Curbs.fewestPoints(drawing.get())) {
      context
          .document()
          .showRefusal("That needs at least " + Curbs.fewestPoints(drawing.get()) + " points.");
    } else {
      StreetDrawing extended = Curbs.with(drawing.get(), points);
      points.clear();
      context.feedback().clear();
      onDrawn.accept(extended);
    }
  }

  /** The nearest loose end in reach. The line's own start counts, so that it can close a ring. */
  private Optional<Coordinate> snap(Point cursor) {
    Coordinate place = context.world(cursor);
    double reach = SNAP / context.scene().camera().scale();
    return Stream.concat(looseEnds.get().stream(), points.stream().limit(points.size() > 2 ? 1 : 0))
        .filter(end -> end.distance(place) <= reach)
        .min(Comparator.comparingDouble(place::distance));
  }

  private Optional<StreetDrawing> drawing() {
    return Optional.ofNullable(context.document().site().getDrawing());
  }
}
