package org.thalweg.engineering;

import org.thalweg.engineering.text.Figures;

/** The usual peak factors. */
final class Peakings {
  private Peakings() {}

  /** See {@link Peaking#HARMON}. */
  record Harmon() implements Peaking {
    @Override
    public double factor(double people) {
      return 1 + 14 / (4 + Math.sqrt(people / 1000));
    }

    @Override
    public String describe() {
      return "Sewage peaks by Harmon's factor, for the people upstream of each pipe.";
    }
  }

  /** See {@link Peaking#BABBITT}. */
  record Babbitt() implements Peaking {
    @Override
    public double factor(double people) {
      return people > 1000 ? 5 / Math.pow(people / 1000, 0.2) : 5;
    }

    @Override
    public String describe() {
      return "Sewage peaks by Babbitt's factor, at most 5, for the people upstream of each pipe.";
    }
  }

  /** The same factor for any number of people. */
  record Constant(double value) implements Peaking {
    Constant {
      if (!(value >= 1 && Double.isFinite(value))) {
        throw new IllegalArgumentException("a peak factor must be 1 or more");
      }
    }

    @Override
    public double factor(double people) {
      return value;
    }

    @Override
    public String describe() {
      return value == 1
          ? "No peak factor is applied."
          : "Sewage peaks at " + Figures.number(value) + " times its mean.";
    }
  }
}
