package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.workbench.ui.Prompts;
import org.thalweg.workbench.views.common.Shades;

/**
 * A canvas that is painted in the theme's shades, with spots that have a tip and may be clicked.
 */
abstract class Chart extends Canvas {
  static final int GAP = 8;

  private record Spot(Rectangle area, String tip, Optional<Runnable> click) {}

  private final List<Spot> spots = new ArrayList<>();

  Chart(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> repaint(event.gc));
    addListener(SWT.MouseMove, event -> hover(spotAt(event.x, event.y)));
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            spotAt(event.x, event.y).flatMap(Spot::click).ifPresent(Runnable::run);
          }
        });
  }

  /** The area is the canvas less a margin. */
  abstract void paint(GC gc, Rectangle area, Shades shades);

  /** Holds until the next painting. */
  final void addSpot(Rectangle area, String tip, Optional<Runnable> click) {
    spots.add(new Spot(area, tip, click));
  }

  /** Paints a key across the top of an area, and returns what is left below it. */
  final Rectangle paintKey(GC gc, Rectangle area, List<String> labels, List<Color> colours) {
    int line = gc.getFontMetrics().getHeight();
    int x = area.x;
    int y = area.y;
    for (int i = 0; i < labels.size(); i++) {
      int width = line + gc.stringExtent(labels.get(i)).x;
      if (x > area.x && x + width > area.x + area.width) {
        x = area.x;
        y += line;
      }
      gc.setBackground(colours.get(i));
      gc.fillRectangle(x, y + line / 5, 2 * line / 3, 2 * line / 3);
      gc.drawString(labels.get(i), x + line, y, true);
      x += width + 2 * GAP;
    }
    int top = y + line + GAP;
    return new Rectangle(area.x, top, area.width, area.y + area.height - top);
  }

  /** Paints a sentence in the middle of a chart that has nothing else to show. */
  static void paintApology(GC gc, Rectangle area, String sentence) {
    Point size = gc.stringExtent(sentence);
    gc.drawString(
        sentence, area.x + Math.max(0, area.width - size.x) / 2, area.y + area.height / 2, true);
  }

  private void repaint(GC gc) {
    Shades shades = Shades.of(getParent());
    Rectangle all = getClientArea();
    spots.clear();
    gc.setAntialias(SWT.ON);
    gc.setBackground(shades.paper());
    gc.fillRectangle(all);
    gc.setForeground(shades.ink());
    paint(gc, new Rectangle(GAP, GAP, all.width - 2 * GAP, all.height - 2 * GAP), shades);
  }

  private Optional<Spot> spotAt(int x, int y) {
    Point cursor = new Point(x, y);
    return spots.stream()
        .filter(spot -> spot.area().contains(cursor))
        .min(
            Comparator.comparingInt(
                spot -> Geometry.distanceSquared(Geometry.centerPoint(spot.area()), cursor)));
  }

  private void hover(Optional<Spot> spot) {
    String tip = spot.map(each -> Prompts.literal(each.tip())).orElse("");
    if (!tip.equals(Objects.toString(getToolTipText(), ""))) {
      setToolTipText(tip.isEmpty() ? null : tip);
      boolean clickable = spot.flatMap(Spot::click).isPresent();
      setCursor(clickable ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
  }
}
