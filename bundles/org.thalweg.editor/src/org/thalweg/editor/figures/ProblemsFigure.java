package org.thalweg.editor.figures;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.check.Severity;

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

  @Override
  void paint(Pen pen) {
    if (!scene.shows(Layer.PROBLEMS)) {
      return;
    }
    boolean stale = scene.isStale();
    Set<Point> marked = new HashSet<>();
    for (boolean errors : new boolean[] {true, false}) {
      for (Finding finding : scene.document().findings()) {
        Coordinate at = scene.camera().toScreen(new Coordinate(finding.x(), finding.y()));
        if ((finding.severity() == Severity.ERROR) == errors
            && !(stale && SETTLED_BY_DESIGN.contains(finding.rule()))
            && pen.sees(at)
            && marked.add(new Point((int) at.x / CROWD, (int) at.y / CROWD))) {
          Symbols.problem(pen, at, errors ? Ink.PROBLEM : Ink.WARNING, scene.manholeRadius() > 1);
        }
      }
    }
  }
}
