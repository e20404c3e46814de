package org.thalweg.editor.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.thalweg.engineering.RuleSet;

/** The rules that an edit can break in plan view, quick enough to ask at every step of a drag. */
public final class Limits {
  /** In metres. These stand in when the plan's rule set is not installed. */
  private static final double USUAL_SEPARATION = 1;

  private static final double USUAL_CUT_GAP = 20;

  /** In metres: what the plan checker lets pass, in a length and at a curb. */
  private static final double LENGTH_SLACK = 0.002;

  private static final double CURB_SLACK = 0.05;

  private static final int MOST_SAMPLES = 1000;

  private final PreparedGeometry corridor;
  private final double maxSpacing;
  private final double minSeparation;
  private final double maxCutGap;
  private final double curbClearance;
  private @Nullable IndexedFacetDistance curbs;

  public Limits(Geometry corridor, Optional<RuleSet> rules) {
    this.corridor = PreparedGeometryFactory.prepare(corridor);
    maxSpacing = rules.map(RuleSet::maxSpacing).orElse(Double.POSITIVE_INFINITY);
    minSeparation = rules.map(RuleSet::minSeparation).orElse(USUAL_SEPARATION);
    maxCutGap = rules.map(RuleSet::maxCutGap).orElse(USUAL_CUT_GAP);
    curbClearance = rules.map(RuleSet::curbClearance).orElse(0.0);
  }

  /** What is wrong with a stroke, in a few words. */
  public Optional<String> fault(Stroke stroke) {
    double longest = stroke.kind() == Stroke.Kind.GAP ? maxCutGap : maxSpacing;
    List<String> faults = new ArrayList<>();
    if (stroke.length() > longest + LENGTH_SLACK) {
      faults.add(String.format(Locale.ROOT, "too long (at most %.1f m)", longest));
    }
    if (stroke.kind() == Stroke.Kind.PIPE) {
      LineSegment segment = new LineSegment(stroke.start(), stroke.end());
      Geometry line = segment.toGeometry(corridor.getGeometry().getFactory());
      if (!corridor.covers(line) && strays(segment)) {
        faults.add("leaves the corridor");
      } else if (curbClearance > CURB_SLACK
          && curbs().distance(line) < curbClearance - CURB_SLACK) {
        faults.add(String.format(Locale.ROOT, "under %.1f m from the curb", curbClearance));
      }
    }
    return faults.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", faults));
  }

  boolean isInCorridor(Coordinate place) {
    return corridor.covers(point(place));
  }

  double minSeparation() {
    return minSeparation;
  }

  double maxCutGap() {
    return maxCutGap;
  }

  /** Solvers lay pipes that graze curbs, so being outside by a hair is no fault. */
  private boolean strays(LineSegment line) {
    if (corridor.getGeometry().isEmpty()) {
      return true;
    }
    int samples = (int) Math.min(MOST_SAMPLES, 1 + line.getLength() / CURB_SLACK);
    return IntStream.rangeClosed(0, samples)
        .mapToObj(i -> point(line.pointAlong((double) i / samples)))
        .anyMatch(point -> !corridor.covers(point) && curbs().distance(point) > CURB_SLACK);
  }

  private Geometry point(Coordinate place) {
    return corridor.getGeometry().getFactory().createPoint(place);
  }

  private IndexedFacetDistance curbs() {
    IndexedFacetDistance index = curbs;
    if (index == null) {
      index = new IndexedFacetDistance(corridor.getGeometry());
      curbs = index;
    }
    return index;
  }
}
