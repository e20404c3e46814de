package org.thalweg.engineering.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.underground.BuriedLine;
import org.thalweg.engineering.underground.Crossing;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.model.Identified;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/** Checks the height between pipes and the lines that they cross. */
final class CrossingCheck {
  private final Underground underground;
  private final RuleSet rules;
  private final Findings findings;
  private final boolean hasRightOfWay;

  /** The crossings that rest on each assumption, with the pipe of each. */
  private final Map<String, List<Map.Entry<Pipe, Crossing>>> assumed = new LinkedHashMap<>();

  CrossingCheck(Underground underground, RuleSet rules, Findings findings, boolean hasRightOfWay) {
    this.underground = underground;
    this.rules = rules;
    this.findings = findings;
    this.hasRightOfWay = hasRightOfWay;
  }

  void check(PipeDesign sized) {
    Pipe pipe = sized.getPipe();
    for (Crossing crossing : underground.crossings(pipe, sized.getDiameter())) {
      BuriedLine other = crossing.other();
      double clearance = crossing.clearance(sized);
      if (Double.isNaN(clearance)) {
        String message =
            "Pipe %s crosses %s, which has no level there. The clearance is not checked."
                .formatted(pipe.getId(), other.title());
        findings.add(Rule.VERTICAL_CLEARANCE, Severity.WARNING, message, crossing.place(), pipe);
      } else if (clearance < other.gap().across() - GeometryCheck.LENGTH_TOLERANCE) {
        report(sized, crossing, clearance);
      }
      if (!other.assumption().isEmpty()) {
        assumed
            .computeIfAbsent(other.assumption(), none -> new ArrayList<>())
            .add(Map.entry(pipe, crossing));
      }
    }
  }

  /** A clearance from a guessed level is no clearance until someone has dug to see. */
  void stateAssumptions() {
    assumed.forEach(
        (assumption, crossings) -> {
          List<Identified> utilities =
              crossings.stream().map(each -> each.getValue().other().subject()).distinct().toList();
          String message =
              "The rules assume %s for %s, which the plan crosses %s. Verify that before building."
                  .formatted(
                      assumption,
                      (utilities.size() == 1 ? "utility " : "utilities ") + Findings.ids(utilities),
                      crossings.size() == 1 ? "once" : crossings.size() + " times");
          Pipe[] pipes = crossings.stream().map(Map.Entry::getKey).distinct().toArray(Pipe[]::new);
          findings.add(
              Rule.VERTICAL_CLEARANCE,
              Severity.WARNING,
              message,
              crossings.get(0).getValue().place(),
              pipes);
        });
  }

  private void report(PipeDesign sized, Crossing crossing, double clearance) {
    Pipe pipe = sized.getPipe();
    boolean collides = clearance < -GeometryCheck.LENGTH_TOLERANCE;
    String how =
        collides
            ? "runs into"
            : "passes "
                + length(Math.max(0, clearance))
                + (crossing.isOver(sized) ? " over" : " under");
    String message =
        "Pipe %s %s %s. The least clearance is %s."
            .formatted(
                pipe.getId(),
                how,
                crossing.other().title(),
                length(crossing.other().gap().across()));
    boolean excused =
        hasRightOfWay
            || pipe.isExisting()
            || !collides && rules.isAdvisory(Limit.VERTICAL_CLEARANCE);
    findings.add(
        Rule.VERTICAL_CLEARANCE, Findings.unless(excused), message, crossing.place(), pipe);
  }

  private String length(double metres) {
    return rules.units().length().brief(metres);
  }
}
