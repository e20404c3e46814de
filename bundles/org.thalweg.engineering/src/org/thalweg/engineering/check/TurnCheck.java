package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.text.Figures.degrees;

import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;
import org.thalweg.model.query.Network;

/** Checks how far the flow turns in each manhole. Pumped flow and wet wells have no channel. */
record TurnCheck(PlanIndex plan, Network network, RuleSet rules, Findings findings) {
  void run() {
    for (Pipe leaving : plan.pipes()) {
      if (!network.isLiftStation(leaving.getFrom()) && !network.isForceMain(leaving)) {
        network.arriving(leaving.getFrom()).forEach(arriving -> check(arriving, leaving));
      }
    }
  }

  private void check(Pipe arriving, Pipe leaving) {
    Manhole manhole = leaving.getFrom();
    double turn = Math.toDegrees(Arc.of(arriving).turnInto(Arc.of(leaving)));
    if (turn > rules.maxTurn() + PipeJudge.TURN_TOLERANCE) {
      String message =
          "The flow from pipe %s turns %s into pipe %s in %s. The most allowed is %s."
              .formatted(
                  arriving.getId(),
                  degrees(turn),
                  leaving.getId(),
                  Findings.title(manhole),
                  degrees(rules.maxTurn()));
      boolean excused =
          arriving.isExisting() && leaving.isExisting() || rules.isAdvisory(Limit.TURN);
      findings.add(
          Rule.TURN, Findings.unless(excused), message, at(manhole), manhole, arriving, leaving);
    }
  }
}
