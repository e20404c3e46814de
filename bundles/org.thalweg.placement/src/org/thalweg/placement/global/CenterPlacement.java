package org.thalweg.placement.global;

import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;

/** Puts each manhole at the centre of its intersection, unless a road then has no pipeline. */
public final class CenterPlacement implements GlobalPlacement {
  @Override
  public Outcome<Choice> solve(CostNetwork network, SolveContext context) {
    Problem problem = new Problem(network);
    return problem.outcome(Solution.unproved(problem.network(), new int[network.size()]), context);
  }
}
