package com.example.house;

import org.thalweg.engineering.check.CheckRequest;
import org.thalweg.engineering.check.RuleCheck;
import org.thalweg.model.Manhole;

/** Reports each manhole that too many pipes enter. */
public final class InletCheck implements RuleCheck {
  @Override
  public void check(CheckRequest request) {
    int most = request.settings().integer("most");
    for (Manhole manhole : request.alternative().getLayout().getManholes()) {
      int inlets = request.network().arriving(manhole).size();
      if (inlets > most) {
        request.report(
            manhole, inlets + " pipes enter " + manhole.getId() + "; the most is " + most + ".");
      }
    }
  }
}
