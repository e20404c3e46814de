package org.thalweg.planning.tests;

import java.util.List;
import java.util.random.RandomGenerator;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.DesignSolver;
import org.thalweg.planning.edges.Drainage;
import org.thalweg.planning.edges.EdgeProblem;
import org.thalweg.planning.edges.EdgeSelector;
import org.thalweg.planning.edges.IterationSelector;
import org.thalweg.planning.edges.MoveKind;
import org.thalweg.planning.global.Choice;
import org.thalweg.planning.global.CostNetwork;
import org.thalweg.planning.global.GlobalPlacement;
import org.thalweg.planning.local.LocalPlacement;
import org.thalweg.planning.local.LocalProblem;
import org.thalweg.planning.local.Sweep;

/** Plug-ins that misbehave. */
public final class FaultySolvers {
  private FaultySolvers() {}

  /** Throws. */
  public static final class Local implements LocalPlacement {
    @Override
    public Outcome<Sweep> sweep(LocalProblem problem, SolveContext context) {
      throw new IllegalStateException("out of order");
    }
  }

  /** Names too few candidates. */
  public static final class Global implements GlobalPlacement {
    @Override
    public Outcome<Choice> solve(CostNetwork network, SolveContext context) {
      return Outcome.optimal(Choice.of(0));
    }
  }

  /** Returns null. */
  public static final class Edges implements EdgeSelector {
    @Override
    public Outcome<Drainage> select(EdgeProblem problem, SolveContext context) {
      return null;
    }
  }

  /** Throws. */
  public static final class Iteration implements IterationSelector {
    @Override
    public MoveKind next(List<MoveKind> kinds, RandomGenerator random) {
      return kinds.get(-1);
    }
  }

  /** Lays pipes on the surface, and calls that optimal. */
  public static final class Careless implements DesignSolver {
    @Override
    public Outcome<DesignSolution> solve(DesignProblem problem, SolveContext context) {
      DesignSolution.Builder design = DesignSolution.builder(problem);
      for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
        design.lay(pipe, 0.15, problem.pipe(pipe).groundUp(), problem.pipe(pipe).groundDown());
      }
      return Outcome.optimal(design.build());
    }
  }
}
