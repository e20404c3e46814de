package org.thalweg.workbench.views.profile;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Writes labels between two edges, and leaves out any that would touch an earlier one. */
final class Labels {
  private static final int GAP = 4;

  private final GC gc;
  private final int left;
  private final int right;
  private final List<Rectangle> taken = new ArrayList<>();

  Labels(GC gc, int left, int right) {
    this.gc = gc;
    this.left = left;
    this.right = right;
  }

  /** Keeps later labels off an area. */
  void reserve(Rectangle area) {
    taken.add(area);
  }

  /** Writes a label centred on x, and says whether there was room. */
  boolean centred(String text, int x, int top, Color colour) {
    Point size = gc.textExtent(text, SWT.NONE);
    Rectangle box = new Rectangle(x - size.x / 2 - GAP, top, size.x + 2 * GAP, size.y);
    if (text.isEmpty()
        || box.x + GAP < left
        || box.x + box.width - GAP > right
        || taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    taken.add(box);
    gc.setForeground(colour);
    gc.drawText(text, box.x + GAP, top, SWT.DRAW_TRANSPARENT);
    return true;
  }

  /** Writes a label in the middle of the visible part of a stretch, if it fits there. */
  boolean within(String text, int from, int to, int top, Color colour) {
    int start = Math.max(left, from);
    int end = Math.min(right, to);
    return gc.textExtent(text, SWT.NONE).x + GAP <= end - start
        && centred(text, (start + end) / 2, top, colour);
  }
}
