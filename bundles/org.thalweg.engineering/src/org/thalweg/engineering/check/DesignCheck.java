package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;
import static org.thalweg.engineering.check.Findings.unless;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.loads.DesignFlows;
import org.thalweg.engineering.loads.PipeFlow;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.MainJudge;
import org.thalweg.engineering.pipes.OutfallLevel;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.PumpDuty;
import org.thalweg.engineering.pipes.PumpHead;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;

/**
 * Checks sizes, levels, flows, locks and the stated cost. A stale design is held against the layout
 * as it now is, but its stated flows and cost are let be.
 */
final class DesignCheck {
  private static final double FLOW_SHARE = 2e-3;
  private static final double FLOW_TOLERANCE = 1e-6;
  private static final double COST_SHARE = 1e-4;

  private final Layout layout;
  private final Design design;
  private final Network network;
  private final RuleSet rules;
  private final Findings findings;
  private final PipeJudge judge;
  private final MainJudge mainJudge;
  private final Map<Pipe, LaidPipe> laid = new LinkedHashMap<>();

  DesignCheck(Layout layout, Design design, Network network, RuleSet rules, Findings findings) {
    this.layout = layout;
    this.design = design;
    this.network = network;
    this.rules = rules;
    this.findings = findings;
    judge = new PipeJudge(rules);
    mainJudge = new MainJudge(rules);
  }

  void run(Ground ground, DesignFlows flows) {
    List<Pipe> missing = collect(flows);
    if (design.isStale()) {
      String message = "The layout has changed since it was designed. Design it again.";
      findings.overall(Rule.DESIGN, Severity.WARNING, message);
    }
    if (!missing.isEmpty()) {
      String message =
          (missing.size() == 1 ? "Pipe %s has" : "Pipes %s have").formatted(Findings.ids(missing))
              + " no size and levels. Design the plan again.";
      findings.error(Rule.DESIGN, message, at(missing.get(0)), missing.toArray(EObject[]::new));
    } else if (!design.isStale()) {
      checkCost();
    }
    laid.forEach(this::checkPipe);
    laid.forEach(new TerrainCheck(ground, rules, findings)::run);
    design.getLiftStations().forEach(this::checkLift);
  }

  /** Reads each pipe's design with the flow that it should carry. Returns the pipes without one. */
  private List<Pipe> collect(DesignFlows flows) {
    List<Pipe> missing = new ArrayList<>();
    for (Pipe pipe : layout.getPipes()) {
      network
          .design(pipe)
          .map(
              sized ->
                  LaidPipe.of(
                      pipe, sized, flows.of(pipe).map(PipeFlow::flow).orElse(sized.getFlow())))
          .filter(LaidPipe::isComplete)
          .ifPresentOrElse(complete -> laid.put(pipe, complete), () -> missing.add(pipe));
    }
    return missing;
  }

  private void checkPipe(Pipe pipe, LaidPipe values) {
    if (!pipe.isExisting()) {
      judge.catalogue(values).ifPresent(breach -> report(breach, Severity.ERROR, pipe, pipe));
    }
    for (PipeJudge.Breach breach : judge.alone(values)) {
      report(breach, unless(PipeFacts.isAsBuilt(pipe)), pipe, pipe);
    }
    boolean lifted = network.isLiftStation(pipe.getFrom());
    for (Pipe feeder : network.arriving(pipe.getFrom())) {
      if (laid.containsKey(feeder)) {
        for (PipeJudge.Breach breach : judge.joint(laid.get(feeder), values, lifted)) {
          report(
              breach,
              unless(PipeFacts.isAsBuilt(pipe) && PipeFacts.isAsBuilt(feeder)),
              pipe,
              pipe,
              feeder);
        }
      }
    }
    checkMain(pipe, values, lifted);
    OutfallLevel.of(pipe.getTo())
        .flatMap(level -> level.fault(pipe, values.invertDown(), rules.units()))
        .ifPresent(
            message ->
                findings.add(
                    Rule.OUTFALL,
                    unless(PipeFacts.isAsBuilt(pipe)),
                    message,
                    at(pipe.getTo()),
                    pipe,
                    pipe.getTo()));
    checkLocks(pipe, values);
    if (!design.isStale()) {
      network.design(pipe).ifPresent(sized -> checkFlow(pipe, sized.getFlow(), values.flow()));
    }
  }

  private void checkMain(Pipe pipe, LaidPipe values, boolean lifted) {
    if (!values.forceMain()) {
      return;
    }
    List<LaidPipe> feeders = laid(network.arriving(pipe.getFrom()));
    List<PipeJudge.Breach> breaches = new ArrayList<>(mainJudge.pipe(feeders, values, lifted));
    PumpDuty.at(network, pipe.getFrom(), rules)
        .map(duty -> laid(duty.pipes()))
        .filter(main -> !main.isEmpty())
        .flatMap(main -> mainJudge.head(values, PumpHead.of(rules, feeders, main)))
        .ifPresent(breaches::add);
    boolean built =
        PipeFacts.isAsBuilt(pipe)
            && (lifted || network.arriving(pipe.getFrom()).stream().allMatch(Pipe::isExisting));
    breaches.forEach(breach -> report(breach, unless(built), pipe, pipe));
  }

  private List<LaidPipe> laid(List<Pipe> pipes) {
    return pipes.stream().filter(laid::containsKey).map(laid::get).toList();
  }

  private void checkLocks(Pipe pipe, LaidPipe values) {
    Double size = pipe.getLockedDiameter();
    if (size != null && Math.abs(size - values.diameter()) > PipeJudge.SIZE_TOLERANCE) {
      reportLock(
          pipe,
          "diameter",
          rules.units().diameter().brief(values.diameter()),
          rules.units().diameter().brief(size));
    }
    checkLevelLock(pipe, "upstream invert", pipe.getLockedInvertUp(), values.invertUp());
    checkLevelLock(pipe, "downstream invert", pipe.getLockedInvertDown(), values.invertDown());
  }

  private void checkLevelLock(Pipe pipe, String what, @Nullable Double lock, double level) {
    if (lock != null && Math.abs(lock - level) > PipeJudge.LEVEL_TOLERANCE) {
      reportLock(pipe, what, rules.units().level().brief(level), rules.units().level().brief(lock));
    }
  }

  private void reportLock(Pipe pipe, String what, String actual, String locked) {
    String message =
        "The %s of pipe %s is %s, but is locked at %s."
            .formatted(what, pipe.getId(), actual, locked);
    findings.error(Rule.LOCK, message, at(pipe), pipe);
  }

  private void checkFlow(Pipe pipe, double stated, double actual) {
    if (Double.isFinite(actual)
        && !(Math.abs(stated - actual) <= Math.max(FLOW_TOLERANCE, FLOW_SHARE * actual))) {
      String message =
          "Pipe %s is designed for %s, but its loads give %s."
              .formatted(
                  pipe.getId(),
                  rules.units().flow().brief(stated),
                  rules.units().flow().brief(actual));
      findings.error(Rule.FLOW, message, at(pipe), pipe);
    }
  }

  private void checkLift(Manhole manhole) {
    if (!rules.allowsLiftStations() && !(manhole.isExisting() && manhole.isExistingPumps())) {
      String message = title(manhole) + " is a lift station, and these rules allow none.";
      findings.error(Rule.LIFT_STATION, message, at(manhole), manhole);
    } else if (manhole.getKind() == ManholeKind.OUTFALL) {
      String message = title(manhole) + " is a lift station, but has no pipe to lift into.";
      findings.error(Rule.LIFT_STATION, message, at(manhole), manhole);
    }
  }

  private void checkCost() {
    if (!laid.values().stream().allMatch(DesignCheck::canBePriced)) {
      return;
    }
    Quantities sums = Quantities.of(layout, network, rules);
    checkSum("a cost", design.getCost(), sums.cost());
    checkSum("an upkeep", design.getUpkeep(), sums.upkeep());
  }

  private void checkSum(String what, double stated, double actual) {
    if (!(Math.abs(stated - actual) <= COST_SHARE * Math.abs(actual))) {
      String message =
          "The plan states %s of %s, but its quantities come to %s."
              .formatted(
                  what,
                  Unit.money(rules.currency()).format(stated),
                  Unit.money(rules.currency()).format(actual));
      findings.overall(Rule.COST, Severity.ERROR, message);
    }
  }

  private static boolean canBePriced(LaidPipe pipe) {
    return Double.isFinite(pipe.length() + pipe.depthUp() + pipe.depthDown());
  }

  private void report(PipeJudge.Breach breach, Severity severity, Pipe pipe, EObject... subjects) {
    Coordinate place =
        switch (breach.place()) {
          case UPSTREAM -> at(pipe.getFrom());
          case ALONG -> at(pipe);
          case DOWNSTREAM -> at(pipe.getTo());
        };
    findings.add(
        breach.rule(),
        breach.advisory() ? Severity.WARNING : severity,
        breach.message(),
        place,
        subjects);
  }
}
