package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.editor.figures.LabelSpace.Box;

/** Writes labels where there is room for them during one repaint, and drops the rest. */
final class Labeller {
  /** The sides of a symbol that a label may stand on, best first. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  private static final int CLEARANCE = 5;

  private static final double VERTICAL = Math.toRadians(5);

  private final Pen pen;
  private final Scene scene;
  private final LabelSpace space;
  private final List<Rectangle> panels = new ArrayList<>();

  Labeller(Pen pen, Scene scene) {
    this.pen = pen;
    this.scene = scene;
    space = new LabelSpace(scene.camera().width(), scene.camera().height());
  }

  /** Keeps labels off a line and what lies within a distance of it. */
  void avoid(LineSegment line, int reach) {
    pen.clip(line)
        .ifPresent(
            seen ->
                space.block(
                    new Box(
                        seen.midPoint(), seen.getLength() + 2 * reach, 2 * reach, seen.angle())));
  }

  /** Keeps labels off a panel that covers part of the plan. */
  void avoid(Rectangle area) {
    panels.add(area);
    space.block(
        new Box(
            new Coordinate(area.x + area.width / 2.0, area.y + area.height / 2.0),
            area.width,
            area.height,
            0));
  }

  /** Writes lines beside a symbol; false if it is out of sight, or no side has room. */
  boolean beside(Coordinate at, int radius, List<String> lines) {
    Point symbol = new Point(at.x, at.y);
    if (!new Rectangle(0, 0, scene.camera().width(), scene.camera().height()).contains(symbol)
        || panels.stream().anyMatch(panel -> panel.contains(symbol))) {
      return false;
    }
    int width = lines.stream().mapToInt(line -> scene.measure(line).width).max().orElse(0);
    int lineHeight = lineHeight();
    int height = lineHeight * lines.size();
    for (int gap : new int[] {radius + CLEARANCE, radius + 2 * CLEARANCE}) {
      for (int[] side : SIDES) {
        Coordinate centre =
            new Coordinate(
                at.x + side[0] * (gap + width / 2.0), at.y + side[1] * (gap + height / 2.0));
        if (space.claim(new Box(centre, width + 2, height, 0))) {
          for (int i = 0; i < lines.size(); i++) {
            Ink ink = i == 0 ? Ink.TEXT : Ink.QUIET_TEXT;
            pen.label(
                lines.get(i),
                centre.x - width / 2.0,
                centre.y - height / 2.0 + i * lineHeight - 1,
                ink);
          }
          return true;
        }
      }
    }
    return false;
  }

  /** Writes the first of some texts that fits along a line, at a distance to one side of it. */
  void along(ScreenArc line, int distance, List<String> choices, Ink ink) {
    LineSegment seen = line.tangent(pen);
    double offset = distance + 2 + lineHeight() / 2.0;
    for (String text : choices) {
      if (scene.measure(text).width + 4 * CLEARANCE < seen.getLength()) {
        double above = seen.p1.x >= seen.p0.x ? -offset : offset;
        if (on(seen.pointAlongOffset(0.5, above), seen.angle(), text, ink)
            || on(seen.pointAlongOffset(0.5, -above), seen.angle(), text, ink)) {
          return;
        }
      }
    }
  }

  /** Writes a text about a point, along an angle but never upside down; false if it has no room. */
  boolean on(Coordinate centre, double angle, String text, Ink ink) {
    // As on any drawing, text that is about vertical reads from the right.
    double upright = Math.atan(Math.tan(angle + VERTICAL)) - VERTICAL;
    boolean free =
        space.claim(new Box(centre, scene.measure(text).width + 2, lineHeight(), upright));
    if (free) {
      pen.turnedLabel(text, centre, upright, ink);
    }
    return free;
  }

  /** Fonts leave more space between lines than short labels need. */
  private int lineHeight() {
    return scene.measure("0").height - 2;
  }
}
