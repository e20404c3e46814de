package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.unless;
import static org.thalweg.engineering.text.Figures.degrees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Piece;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.NoDigArea;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** Checks that a plan keeps clear of no-dig areas, utilities and the other sewers of its site. */
final class ClearanceCheck {
  private static final double TOLERANCE = GeometryCheck.LENGTH_TOLERANCE;

  /** In degrees: tables round coordinates. */
  private static final double ANGLE_TOLERANCE = 0.05;

  private final PlanIndex plan;
  private final Network network;
  private final Underground underground;
  private final RuleSet rules;
  private final Findings findings;

  /** Whether the other system is the one that must give way, so that a clash is only a warning. */
  private final boolean hasRightOfWay;

  private final List<Squeeze> squeezes = new ArrayList<>();

  /**
   * Where a pipe runs closest beside a buried line.
   *
   * @param place the point of the buried piece that is nearest to the pipe
   * @param apart the distance between the two axes
   */
  record Squeeze(
      Pipe pipe, double diameter, Piece piece, Coordinate place, double apart, double angle) {
    double needed() {
      return piece.owner().gap().beside() + (diameter + piece.owner().diameter()) / 2;
    }
  }

  private ClearanceCheck(
      PlanIndex plan,
      Network network,
      Underground underground,
      RuleSet rules,
      Findings findings,
      boolean hasRightOfWay) {
    this.plan = plan;
    this.network = network;
    this.underground = underground;
    this.rules = rules;
    this.findings = findings;
    this.hasRightOfWay = hasRightOfWay;
  }

  static void run(
      Site site,
      Alternative alternative,
      PlanIndex plan,
      RuleSet rules,
      Ground ground,
      Findings findings) {
    if (alternative.getAround() != null && Systems.earlier(site, alternative).isEmpty()) {
      findings.overall(
          Rule.HORIZONTAL_CLEARANCE,
          Severity.WARNING,
          "The system that this plan was laid around, %s, is not in the file. Clearances from it are not checked."
              .formatted(alternative.getAround()));
    }
    Underground before = Underground.before(site, alternative, rules, ground);
    if (!before.isEmpty()) {
      ClearanceCheck check =
          new ClearanceCheck(plan, Network.of(alternative), before, rules, findings, false);
      check.run();
      new NarrowStreets(site.getNeighborhood(), rules, findings).report(check.squeezes);
    }
    for (Alternative later : Systems.later(site, alternative)) {
      RuleSet theirs = rulesOf(later, rules);
      new ClearanceCheck(
              plan, Network.of(alternative), Underground.of(later, theirs), theirs, findings, true)
          .run();
    }
  }

  /** The later system's rules hold between the two. Its own check says if they cannot be read. */
  private static RuleSet rulesOf(Alternative later, RuleSet otherwise) {
    try {
      return RuleSets.of(later);
    } catch (InputException unreadable) {
      return otherwise;
    }
  }

  private void run() {
    CrossingCheck crossings = new CrossingCheck(underground, rules, findings, hasRightOfWay);
    for (Pipe pipe : plan.pipes()) {
      Optional<PipeDesign> design = network.design(pipe);
      double diameter = design.map(PipeDesign::getDiameter).orElse(0.0);
      LineString line = Network.line(pipe);
      if (line.getLength() > 0) {
        checkAreas(pipe, line, diameter);
        checkBeside(pipe, line, diameter);
        checkChambers(pipe, line, diameter);
        design.ifPresent(crossings::check);
      }
    }
    plan.manholes().forEach(this::checkManhole);
    crossings.stateAssumptions();
  }

  private void checkAreas(Pipe pipe, LineString line, double diameter) {
    for (NoDigArea area : underground.areas()) {
      if (line.isWithinDistance(area.getGeometry(), Math.max(0, diameter / 2 - TOLERANCE))) {
        String message =
            "Pipe %s enters no-dig area %s. It must stay outside."
                .formatted(pipe.getId(), BuriedLine.label(area));
        Coordinate place = DistanceOp.nearestPoints(line, area.getGeometry())[0];
        findings.add(Rule.NO_DIG, unless(pipe.isExisting()), message, place, pipe);
      }
    }
  }

  private void checkBeside(Pipe pipe, LineString line, double diameter) {
    Map<Identified, Squeeze> tightest = new LinkedHashMap<>();
    Coordinate[] points = line.getCoordinates();
    for (Piece piece : underground.piecesNear(line.getEnvelopeInternal(), diameter)) {
      for (int i = 1; i < points.length; i++) {
        LineSegment own = new LineSegment(points[i - 1], points[i]);
        double angle =
            Math.toDegrees(
                Math.abs(Math.IEEEremainder(own.angle() - piece.segment().angle(), Math.PI)));
        Squeeze squeeze =
            new Squeeze(
                pipe,
                diameter,
                piece,
                piece.segment().closestPoints(own)[0],
                own.distance(piece.segment()),
                angle);
        if (angle < rules.clearances().crossingAngle() - ANGLE_TOLERANCE
            && squeeze.apart < squeeze.needed() - TOLERANCE) {
          tightest.merge(
              piece.owner().subject(),
              squeeze,
              (one, other) -> one.apart <= other.apart ? one : other);
        }
      }
    }
    tightest.values().forEach(this::report);
  }

  private void report(Squeeze squeeze) {
    BuriedLine other = squeeze.piece.owner();
    double between = squeeze.apart - (squeeze.diameter + other.diameter()) / 2;
    String message =
        squeeze.apart == 0
            ? "Pipe %s crosses %s at %s. A crossing must be at %s or more."
                .formatted(
                    squeeze.pipe.getId(),
                    other.title(),
                    degrees(squeeze.angle),
                    degrees(rules.clearances().crossingAngle()))
            : "Pipe %s runs beside %s with %s between them. The least separation is %s."
                .formatted(
                    squeeze.pipe.getId(),
                    other.title(),
                    length(Math.max(0, between)),
                    length(other.gap().beside()));
    findings.add(
        Rule.HORIZONTAL_CLEARANCE,
        severity(squeeze.pipe.isExisting()),
        message,
        squeeze.place,
        squeeze.pipe);
    if (!squeeze.pipe.isExisting()) {
      squeezes.add(squeeze);
    }
  }

  private void checkChambers(Pipe pipe, LineString line, double diameter) {
    double least = rules.clearances().manholeSeparation();
    for (Underground.Chamber chamber :
        underground.chambersNear(line.getEnvelopeInternal(), least + diameter)) {
      double between =
          Distance.pointToSegmentString(chamber.place(), line.getCoordinates()) - diameter / 2;
      if (between < least - TOLERANCE) {
        String message =
            "Pipe %s passes %s from the centre of %s. The least is %s."
                .formatted(
                    pipe.getId(), length(Math.max(0, between)), chamber.title(), length(least));
        findings.add(
            Rule.MANHOLE_CLEARANCE, severity(pipe.isExisting()), message, chamber.place(), pipe);
      }
    }
  }

  private void checkManhole(Manhole manhole) {
    double least = rules.clearances().manholeSeparation();
    Coordinate centre = Findings.at(manhole);
    ToDoubleFunction<Piece> toWall =
        piece -> piece.segment().distance(centre) - piece.owner().diameter() / 2;
    Optional<Piece> nearest =
        underground.piecesNear(new Envelope(centre), least).stream()
            .min(Comparator.comparingDouble(toWall));
    if (nearest.isPresent() && toWall.applyAsDouble(nearest.get()) < least - TOLERANCE) {
      String message =
          "The centre of %s is %s from %s. The least is %s."
              .formatted(
                  Findings.title(manhole),
                  length(Math.max(0, toWall.applyAsDouble(nearest.get()))),
                  nearest.get().owner().title(),
                  length(least));
      findings.add(
          Rule.MANHOLE_CLEARANCE, severity(manhole.isExisting()), message, centre, manhole);
    }
  }

  private Severity severity(boolean existing) {
    return unless(existing || hasRightOfWay || rules.isAdvisory(Limit.HORIZONTAL_CLEARANCE));
  }

  private String length(double metres) {
    return rules.units().length().brief(metres);
  }
}
