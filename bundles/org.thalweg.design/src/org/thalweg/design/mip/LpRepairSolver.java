package org.thalweg.design.mip;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignSolution;

/**
 * Solves the linear relaxation of the {@link DesignProgramme}, in which a pipe may be a blend of
 * sizes, and then {@linkplain Repair repairs} it to a legal design in commercial sizes.
 */
public final class LpRepairSolver extends ProgrammeSolver {
  @Override
  Outcome<DesignSolution> finish(
      RelaxedDesign relaxed, DesignProgramme programme, Repair repair, SolveContext context) {
    return outcome(relaxed.design(), relaxed.bound(), programme.piecewiseError(), context);
  }
}
