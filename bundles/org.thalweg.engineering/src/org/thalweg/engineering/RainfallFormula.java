package org.thalweg.engineering;

/** i = a / (t^inner + b)^outer, of which each usual formula is a case. */
record RainfallFormula(double a, double b, double inner, double outer, double timeUnit)
    implements Rainfall {
  RainfallFormula {
    boolean positive = a > 0 && b >= 0 && inner > 0 && outer > 0 && timeUnit > 0;
    if (!positive || !Double.isFinite(a + b + inner + outer + timeUnit)) {
      throw new IllegalArgumentException(
          "a rainfall formula needs a and c over 0, and b of 0 or more");
    }
  }

  @Override
  public double intensity(double duration) {
    return a / Math.pow(Math.pow(duration / timeUnit, inner) + b, outer);
  }
}
