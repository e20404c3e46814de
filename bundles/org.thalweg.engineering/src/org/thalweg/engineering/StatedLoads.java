package org.thalweg.engineering;

import java.util.List;

/** Design flows that simply add up: so much for each metre of pipe and for each manhole. */
record StatedLoads(double perMetre, double perManhole, List<String> assumptions) implements Loads {
  @Override
  public double collected(double length) {
    return perMetre * length + perManhole;
  }
}
