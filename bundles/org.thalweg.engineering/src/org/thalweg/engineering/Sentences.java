package org.thalweg.engineering;

import java.util.List;
import java.util.function.Function;
import org.thalweg.engineering.units.Units;

/** The same statements, worded in each system of units. */
record Sentences(List<String> si, List<String> us) {
  static Sentences of(Function<Units, List<String>> wording) {
    return new Sentences(wording.apply(Units.SI), wording.apply(Units.US));
  }

  List<String> in(Units units) {
    return units == Units.SI ? si : us;
  }
}
