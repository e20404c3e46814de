package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.commands.Selections;

/**
 * Holds the figures of the manholes, pipes and cuts. It paints them without the clipping and saving
 * of state that Draw2d spends on each child, and picks the nearest one, not the topmost.
 */
final class PartsFigure extends Overlay {
  PartsFigure(Scene scene) {
    super(scene);
  }

  /** A figure that is in view, and where. */
  record Seen(PartFigure figure, LineSegment line) {}

  /** In the order of painting. */
  List<Seen> inView(Pen pen) {
    List<Seen> seen = new ArrayList<>();
    for (PartFigure figure : parts()) {
      LineSegment line = figure.line();
      if (pen.sees(figure.course(line)) && figure.isOnShow()) {
        seen.add(new Seen(figure, line));
      }
    }
    seen.sort(Comparator.comparingInt(each -> each.figure().rank()));
    return seen;
  }

  @Override
  void paint(Pen pen) {
    List<Seen> seen = inView(pen);
    for (Seen each : seen) {
      if (each.figure().isSelected()) {
        each.figure().paintHalo(pen, each.line());
      }
    }
    seen.forEach(each -> each.figure().paint(pen, each.line()));
  }

  @Override
  @NonNullByDefault({})
  protected void paintChildren(Graphics graphics) {
    // They were painted with this figure.
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return getBounds().contains(x, y);
  }

  @Override
  @NonNullByDefault({})
  protected IFigure findDescendantAtExcluding(int x, int y, TreeSearch search) {
    Comparator<PartFigure> best =
        Comparator.<PartFigure, Boolean>comparing(figure -> figure.isCentredOn(x, y))
            .thenComparingInt(PartFigure::rank)
            .thenComparingDouble(figure -> -figure.distanceTo(x, y));
    List<PartFigure> hits =
        parts().stream()
            .filter(
                figure ->
                    figure.containsPoint(x, y) && !search.prune(figure) && search.accept(figure))
            .toList();
    return hits.isEmpty() ? null : Collections.max(hits, best);
  }

  private List<PartFigure> parts() {
    return Selections.only(PartFigure.class, getChildren());
  }
}
