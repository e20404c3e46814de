package org.thalweg.engineering;

import java.util.List;

/** Design flows that simply add up: so much for each metre of pipe. */
record StatedLoads(double perMetre, List<String> assumptions) implements Loads {
  @Override
  public Load collected(Frontage frontage) {
    return Load.NONE.withSteadyFlow(perMetre * frontage.length());
  }
}
