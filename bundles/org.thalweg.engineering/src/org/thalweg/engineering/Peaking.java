package org.thalweg.engineering;

/** How far the peak of sewage lies above its daily mean. Implementations are immutable. */
public interface Peaking {
  /** 1 + 14 / (4 + sqrt P), with P in thousands of people. */
  Peaking HARMON = new Peakings.Harmon();

  /** 5 / P^0.2, with P in thousands of people, and 5 for fewer than a thousand. */
  Peaking BABBITT = new Peakings.Babbitt();

  /** No peak: the flows as given are the design flows. */
  Peaking NONE = constant(1);

  static Peaking constant(double factor) {
    return new Peakings.Constant(factor);
  }

  /** The peak over the mean, for all the people upstream. */
  double factor(double people);

  /** The rule as a sentence. */
  String describe();
}
