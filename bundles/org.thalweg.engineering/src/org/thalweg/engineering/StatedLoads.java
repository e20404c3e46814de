package org.thalweg.engineering;

import java.util.List;
import org.thalweg.engineering.units.Units;

/** Design flows that simply add up: so much for each metre of pipe. */
record StatedLoads(double perMetre, Sentences sentences) implements Loads {
  @Override
  public List<String> assumptions(Units units) {
    return sentences.in(units);
  }

  @Override
  public Load collected(Frontage frontage) {
    return Load.NONE.withSteadyFlow(perMetre * frontage.length());
  }
}
