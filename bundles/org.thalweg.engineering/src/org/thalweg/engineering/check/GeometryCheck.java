package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;
import static org.thalweg.engineering.check.Findings.unless;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Checks where pipes and manholes lie: spacing, the corridor, crossings and separation. */
record GeometryCheck(
    PlanIndex plan, Network network, RoadArea road, RuleSet rules, Findings findings) {
  /** Tables round coordinates, so a length may be out by this much. */
  static final double LENGTH_TOLERANCE = 0.002;

  private static final double TOUCHING = 1e-4;

  void run() {
    for (int i = 0; i < plan.pipes().size(); i++) {
      int number = i;
      checkSpacing(plan.pipes().get(i));
      checkCorridor(plan.pipes().get(i), plan.lines().get(i));
      plan.lines().near(plan.lines().get(i), TOUCHING, other -> checkCrossing(number, other));
    }
    for (int i = 0; i < plan.manholes().size(); i++) {
      int number = i;
      plan.points()
          .near(plan.points().get(i), rules.minSeparation(), other -> checkApart(number, other));
    }
  }

  private void checkSpacing(Pipe pipe) {
    double length = Network.length(pipe);
    double limit =
        network
            .design(pipe)
            .map(sized -> rules.maxSpacing(sized.getDiameter()))
            .orElse(rules.maxSpacing());
    if (length > limit + LENGTH_TOLERANCE) {
      String message =
          "Pipe %s is %s long. Manholes may be at most %s apart."
              .formatted(
                  pipe.getId(),
                  rules.units().length().brief(length),
                  rules.units().length().brief(limit));
      Severity severity = unless(pipe.isExisting() || rules.isAdvisory(Limit.SPACING));
      findings.add(Rule.SPACING, severity, message, at(pipe), pipe);
    }
  }

  private void checkCorridor(Pipe pipe, LineSegment line) {
    if (pipe.isOutlet()) {
      return;
    }
    Severity severity = unless(pipe.isExisting());
    Optional<RoadArea.Spot> outside = road.furthestOutside(line);
    if (outside.isPresent()) {
      String message =
          "Pipe %s leaves the road by %s. It must stay inside."
              .formatted(pipe.getId(), RoadArea.describe(outside.get(), rules.units()));
      findings.add(Rule.CORRIDOR, severity, message, outside.get().place(), pipe);
    } else if (rules.curbClearance() > RoadArea.SLACK) {
      Optional<RoadArea.Spot> near =
          road.nearestToEdge(line, rules.curbClearance() - RoadArea.SLACK);
      if (near.isPresent()) {
        String message =
            "Pipe %s comes within %s of the curb. The least clearance is %s."
                .formatted(
                    pipe.getId(),
                    rules.units().length().brief(near.get().distance()),
                    rules.units().length().brief(rules.curbClearance()));
        boolean advisory = rules.isAdvisory(Limit.CURB_CLEARANCE);
        findings.add(
            Rule.CORRIDOR,
            advisory ? Severity.WARNING : severity,
            message,
            near.get().place(),
            pipe);
      }
    }
  }

  private void checkCrossing(int first, int second) {
    if (second <= first) {
      return;
    }
    Pipe one = plan.pipes().get(first);
    Pipe other = plan.pipes().get(second);
    LineSegment a = plan.lines().get(first);
    LineSegment b = plan.lines().get(second);
    boolean joined = ends(one, other.getFrom()) || ends(one, other.getTo());
    Coordinate place = joined ? overlap(one, other) : a.intersection(b);
    if (place != null) {
      String message =
          "Pipes %s and %s %s. Pipes may meet only in a manhole."
              .formatted(one.getId(), other.getId(), joined ? "overlap" : "cross");
      Severity severity = unless(one.isExisting() && other.isExisting());
      findings.add(Rule.CROSSING, severity, message, place, one, other);
    }
  }

  /** Where one of two pipes that share a manhole runs through the far end of the other. */
  private static @Nullable Coordinate overlap(Pipe one, Pipe other) {
    Manhole farOfOne = ends(other, one.getFrom()) ? one.getTo() : one.getFrom();
    Manhole farOfOther = ends(one, other.getFrom()) ? other.getTo() : other.getFrom();
    if (Findings.line(other).distance(at(farOfOne)) < TOUCHING) {
      return at(farOfOne);
    }
    return Findings.line(one).distance(at(farOfOther)) < TOUCHING ? at(farOfOther) : null;
  }

  private static boolean ends(Pipe pipe, Manhole manhole) {
    return pipe.getFrom() == manhole || pipe.getTo() == manhole;
  }

  private void checkApart(int first, int second) {
    Manhole one = plan.manholes().get(first);
    Manhole other = plan.manholes().get(second);
    if (first < second && Network.distance(one, other) < rules.minSeparation() - LENGTH_TOLERANCE) {
      String message =
          "%s is %s from %s. They must be at least %s apart."
              .formatted(
                  title(one),
                  rules.units().length().brief(Network.distance(one, other)),
                  title(other),
                  rules.units().length().brief(rules.minSeparation()));
      Severity severity =
          unless(one.isExisting() && other.isExisting() || rules.isAdvisory(Limit.SEPARATION));
      findings.add(Rule.SEPARATION, severity, message, at(one), one, other);
    }
  }
}
