package org.thalweg.engineering.check;

import static org.thalweg.engineering.check.Findings.at;
import static org.thalweg.engineering.check.Findings.title;

import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Design;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;

/**
 * Warns where water backs up over a crown or floods a manhole. The cause is a pipe further down,
 * which may keep every rule of its own, or be built already.
 */
record GradeCheck(GradeLine grade, Units units, Findings findings) {
  void run(Design design) {
    for (PipeDesign sized : design.getPipes()) {
      Pipe pipe = sized.getPipe();
      double overCrown = grade.down(pipe) - sized.getInvertDown() - sized.getDiameter();
      if (grade.isSurcharged(pipe) && overCrown > GeometryCheck.LENGTH_TOLERANCE) {
        String message =
            "Pipe %s is surcharged: the water in %s backs up %s above its crown."
                .formatted(pipe.getId(), title(pipe.getTo()), units.level().brief(overCrown));
        findings.add(Rule.GRADE_LINE, Severity.WARNING, message, at(pipe.getTo()), pipe);
      }
      Manhole from = pipe.getFrom();
      if (grade.isFlooded(from) && sized.getInvertUp() + sized.getDiameter() < from.getGround()) {
        String message =
            "%s floods at the design flow: the grade line stands %s above the ground."
                .formatted(title(from), units.level().brief(grade.at(from) - from.getGround()));
        findings.add(Rule.GRADE_LINE, Severity.WARNING, message, at(from), from);
      }
    }
  }
}
