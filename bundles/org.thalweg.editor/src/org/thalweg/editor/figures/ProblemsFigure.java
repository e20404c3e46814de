package org.thalweg.editor.figures;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;

/** A mark at each broken rule. Those that crowd one spot share a mark. */
final class ProblemsFigure extends Overlay {
  /** In points. */
  private static final int CROWD = 16;

  /** A stale design breaks these after most edits, and the next design mends them. */
  private static final Set<Rule> SETTLED_BY_DESIGN =
      EnumSet.of(
          Rule.DESIGN,
          Rule.FLOW,
          Rule.SIZE,
          Rule.CAPACITY,
          Rule.VELOCITY,
          Rule.SLOPE,
          Rule.COVER,
          Rule.DEPTH,
          Rule.DROP,
          Rule.LOCK,
          Rule.COST);

  ProblemsFigure(Scene scene) {
    super(scene);
  }

  /** A place on the screen, and the colour of its worst finding. */
  record Mark(Coordinate at, Ink ink) {}

  Collection<Mark> marks(Pen pen) {
    Map<Point, Mark> marks = new HashMap<>();
    boolean stale = scene.isStale();
    // The checker lists errors first.
    for (Finding finding :
        scene.shows(Layer.PROBLEMS) ? scene.document().findings() : List.<Finding>of()) {
      Coordinate at = scene.camera().toScreen(new Coordinate(finding.x(), finding.y()));
      if (pen.sees(at) && !(stale && SETTLED_BY_DESIGN.contains(finding.rule()))) {
        marks.putIfAbsent(
            new Point((int) at.x / CROWD, (int) at.y / CROWD),
            new Mark(at, finding.isError() ? Ink.PROBLEM : Ink.WARNING));
      }
    }
    return marks.values();
  }

  @Override
  void paint(Pen pen) {
    marks(pen)
        .forEach(mark -> Symbols.problem(pen, mark.at(), mark.ink(), scene.manholeRadius() > 1));
  }
}
