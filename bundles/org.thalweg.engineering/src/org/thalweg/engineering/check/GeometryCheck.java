package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;
import static org.thalweg.engineering.check.Findings.unless;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.roads.RoadArea;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/** Checks where pipes and manholes lie: spacing, the corridor and separation. */
record GeometryCheck(
    PlanIndex plan, Network network, RoadArea road, RuleSet rules, Findings findings) {
  /** Tables round coordinates, so a length may be out by this much. */
  static final double LENGTH_TOLERANCE = 0.002;

  private static final Comparator<RoadArea.Spot> BY_DISTANCE =
      Comparator.comparingDouble(RoadArea.Spot::distance);

  void run() {
    for (int i = 0; i < plan.pipes().size(); i++) {
      checkSpacing(plan.pipes().get(i));
      checkCorridor(plan.pipes().get(i), plan.piecesOf(i));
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

  private void checkCorridor(Pipe pipe, List<LineSegment> pieces) {
    if (pipe.isOutlet()) {
      return;
    }
    Severity severity = unless(pipe.isExisting());
    Optional<RoadArea.Spot> outside =
        pieces.stream().map(road::furthestOutside).flatMap(Optional::stream).max(BY_DISTANCE);
    if (outside.isPresent()) {
      String message =
          "Pipe %s leaves the road by %s. It must stay inside."
              .formatted(pipe.getId(), RoadArea.describe(outside.get(), rules.units()));
      findings.add(Rule.CORRIDOR, severity, message, outside.get().place(), pipe);
    } else if (rules.curbClearance() > RoadArea.SLACK) {
      Optional<RoadArea.Spot> near =
          pieces.stream()
              .flatMap(
                  piece ->
                      road.nearestToEdge(piece, rules.curbClearance() - RoadArea.SLACK).stream())
              .min(BY_DISTANCE);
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
