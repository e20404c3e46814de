package org.thalweg.engineering.check;

import org.thalweg.engineering.Limit;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.pipes.LaidPipe;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.pipes.PipeJudge;
import org.thalweg.engineering.pipes.ThinnestCover;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Ground;

/** Checks the cover between manholes. A force main can bend with the ground, and is let be. */
record TerrainCheck(Ground ground, RuleSet rules, Findings findings) {
  void run(Pipe pipe, LaidPipe laid) {
    if (!rules.coversWholePipe() || laid.forceMain()) {
      return;
    }
    // A thin end has its own finding, which covers the stretch beside it.
    double atEnds = Math.min(laid.depthUp(), laid.depthDown()) - laid.diameter();
    double limit = Math.min(atEnds, rules.minCover() - PipeJudge.LEVEL_TOLERANCE);
    ThinnestCover.of(pipe, laid, ground)
        .filter(thinnest -> thinnest.cover() < limit)
        .ifPresent(thinnest -> report(pipe, thinnest));
  }

  private void report(Pipe pipe, ThinnestCover thinnest) {
    String message =
        "Pipe %s %s, %s from its upstream end. The least cover is %s."
            .formatted(
                pipe.getId(),
                PipeJudge.coverInWords(thinnest.cover(), rules.units()),
                rules.units().distance().brief(thinnest.along()),
                rules.units().level().brief(rules.minCover()));
    boolean excused =
        PipeFacts.isAsBuilt(pipe)
            || rules.isAdvisory(Limit.COVER_ALONG)
            || rules.isAdvisory(Limit.COVER);
    findings.add(Rule.COVER, Findings.unless(excused), message, thinnest.place(), pipe);
  }
}
