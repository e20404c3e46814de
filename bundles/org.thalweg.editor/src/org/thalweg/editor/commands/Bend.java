package org.thalweg.editor.commands;

import java.util.List;
import org.thalweg.engineering.units.Unit;
import org.thalweg.model.Identified;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Arc;

/** Gives a pipe a radius, or makes it straight. Its ends stay where they are. */
final class Bend implements Operation {
  private final Pipe pipe;
  private final Stroke course;

  /**
   * A curved pipe keeps its side. A straight one bends to the side where it breaks no rule.
   *
   * @param radius in metres; infinite for a straight pipe
   */
  Bend(Draft draft, Pipe pipe, double radius) throws Refusal {
    this.pipe = pipe;
    Arc old = Arc.of(pipe);
    if (!(2 * radius >= old.chord())) {
      Unit unit = draft.limits().units().length();
      throw new Refusal(
          "The ends of %s are %s apart, so its radius must be at least %s.",
          pipe.getId(), unit.format(old.chord()), unit.format(old.chord() / 2));
    }
    double bulge = Arc.bulgeOf(old.chord(), radius);
    Stroke left = Stroke.pipe(old, pipe.isOutlet()).bent(bulge);
    Stroke right = left.bent(0 - bulge);
    boolean toRight =
        old.isStraight() ? faults(draft, right) < faults(draft, left) : old.bulge() < 0;
    course = toRight ? right : left;
  }

  @Override
  public List<Stroke> sketch() {
    return List.of(course);
  }

  @Override
  public List<Identified> apply() {
    pipe.setBulge(course.bulge());
    return List.of();
  }

  private static int faults(Draft draft, Stroke stroke) {
    return (draft.limits().fault(stroke).isPresent() ? 1 : 0)
        + (draft.limits().isInCorridor(stroke.arc().pointAt(0.5)) ? 0 : 1);
  }
}
