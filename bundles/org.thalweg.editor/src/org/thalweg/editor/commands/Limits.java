package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.engineering.units.Units;

/** The rules that an edit can break in plan view, quick enough to ask at every step of a drag. */
public final class Limits {
  /** In metres. These stand in when the plan's rule set is not installed. */
  private static final double USUAL_SEPARATION = 1;

  private static final double USUAL_CUT_GAP = 20;

  private final PreparedGeometry corridor;
  private final RoadArea road;
  private final Units units;
  private final double maxSpacing;
  private final double minSeparation;
  private final double maxCutGap;
  private final double curbClearance;
  private final double minRadius;

  public Limits(Geometry corridor, Optional<RuleSet> rules) {
    this.corridor = PreparedGeometryFactory.prepare(corridor);
    road = RoadArea.of(corridor);
    units = rules.map(RuleSet::units).orElse(Units.SI);
    maxSpacing = rules.map(RuleSet::maxSpacing).orElse(Double.POSITIVE_INFINITY);
    minSeparation = rules.map(RuleSet::minSeparation).orElse(USUAL_SEPARATION);
    maxCutGap = rules.map(RuleSet::maxCutGap).orElse(USUAL_CUT_GAP);
    curbClearance = rules.map(RuleSet::curbClearance).orElse(0.0);
    minRadius = rules.map(set -> set.alignment().minRadius()).orElse(0.0);
  }

  /** What is wrong with a stroke, in a few words. */
  public Optional<String> fault(Stroke stroke) {
    double longest = stroke.kind() == Stroke.Kind.GAP ? maxCutGap : maxSpacing;
    List<String> faults = new ArrayList<>();
    if (stroke.length() > longest + PlanChecker.LENGTH_TOLERANCE) {
      faults.add("too long (at most " + units.distance().format(longest) + ")");
    }
    if (stroke.kind() == Stroke.Kind.PIPE) {
      Coordinate[] course = stroke.arc().line().getCoordinates();
      List<LineSegment> pieces =
          IntStream.range(1, course.length)
              .mapToObj(i -> new LineSegment(course[i - 1], course[i]))
              .toList();
      if (pieces.stream().anyMatch(road::isLeftBy)) {
        faults.add("leaves the corridor");
      } else if (pieces.stream().anyMatch(piece -> road.isCrowdedBy(piece, curbClearance))) {
        faults.add("under " + units.distance().format(curbClearance) + " from the curb");
      }
    }
    if (stroke.arc().radius() < minRadius - PlanChecker.LENGTH_TOLERANCE) {
      faults.add(
          Double.isFinite(minRadius)
              ? "radius under " + units.distance().format(minRadius)
              : "must be straight");
    }
    return faults.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", faults));
  }

  boolean isInCorridor(Coordinate place) {
    return corridor.covers(corridor.getGeometry().getFactory().createPoint(place));
  }

  Units units() {
    return units;
  }

  double minSeparation() {
    return minSeparation;
  }

  double maxCutGap() {
    return maxCutGap;
  }
}
