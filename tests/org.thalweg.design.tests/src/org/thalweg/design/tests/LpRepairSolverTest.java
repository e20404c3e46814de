package org.thalweg.design.tests;

import org.thalweg.design.mip.LpRepairSolver;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;

class LpRepairSolverTest extends ProgrammeSolverContract {
  @Override
  protected DesignSolver solver() {
    return new LpRepairSolver();
  }

  @Override
  double allowedCost(double optimum, Outcome<DesignSolution> outcome) {
    return 1.05 * optimum;
  }
}
