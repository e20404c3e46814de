package org.thalweg.design.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.thalweg.design.mip.MipSolver;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;

class MipSolverTest extends ProgrammeSolverContract {
  @Override
  protected DesignSolver solver() {
    return new MipSolver();
  }

  @Override
  double allowedCost(double optimum, Outcome<DesignSolution> outcome) {
    return optimum + outcome.statistics().get("piecewise error") + 1e-6 * optimum;
  }

  @Test
  void statesTheErrorOfTenChordsOnTheReferenceParabola() throws InputException {
    // A chord of width w lies at most 2.1 (w / 2)^2 above 2.1 h^2; h runs from about 1.7 to 8 m.
    double perMetre = 2.1 * Math.pow((8 - 1.7) / 10 / 2, 2);

    Outcome<DesignSolution> outcome = design(RandomTree.chain(0, 0, 0), REFERENCE);

    assertThat(outcome.statistics().get("piecewise error"))
        .isCloseTo(100 * perMetre, withinPercentage(5));
  }
}
