package org.thalweg.engineering;

import org.thalweg.engineering.text.Figures;

/** How far the peak of sewage lies above its daily mean. Implementations are immutable. */
public sealed interface Peaking {
  /** 1 + 14 / (4 + sqrt P), with P in thousands of people. */
  Peaking HARMON = new Harmon();

  /** 5 / P^0.2, with P in thousands of people, and 5 for fewer than a thousand. */
  Peaking BABBITT = new Babbitt();

  /** No peak: the flows as given are the design flows. */
  Peaking NONE = constant(1);

  static Peaking constant(double factor) {
    return new Constant(factor);
  }

  /** The peak over the mean, for all the people upstream. */
  double factor(double people);

  /** The rule as a sentence. */
  String describe();

  /** See {@link #HARMON}. */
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

  /** See {@link #BABBITT}. */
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
    public Constant {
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
