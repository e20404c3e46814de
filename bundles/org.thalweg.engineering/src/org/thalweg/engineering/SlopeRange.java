package org.thalweg.engineering;

/**
 * The slopes at which one pipe size carries one flow within the limits. Empty when there are none.
 */
public record SlopeRange(double flattest, double steepest) {
  public boolean isEmpty() {
    return flattest > steepest;
  }
}
