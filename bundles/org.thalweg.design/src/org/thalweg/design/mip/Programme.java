package org.thalweg.design.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.Optional;
import org.thalweg.ortools.Watchdog;
import org.thalweg.planning.SolveContext;

/**
 * A linear programme, some of whose variables may be whole, that minimises cost. Variables are
 * named by number. The native library must be loaded before it is solved.
 */
final class Programme {
  /** The relative gap at which the search for whole values counts as finished. */
  private static final double GAP = 1e-6;

  /**
   * What a solver found.
   *
   * @param values of each variable
   * @param bound a cost that the programme cannot go below
   */
  record Answer(double[] values, double bound, boolean isFinished, long nodes) {}

  /** A constraint: a weighted sum of variables that must lie between two limits. */
  static final class Row {
    private final MPConstraintProto.Builder row;

    private Row(MPConstraintProto.Builder row) {
      this.row = row;
    }

    /** Adds a variable that is not in the sum yet. */
    Row plus(double weight, int variable) {
      row.addVarIndex(variable).addCoefficient(weight);
      return this;
    }
  }

  private final MPModelProto.Builder model = MPModelProto.newBuilder();

  int number(double least, double greatest) {
    model.addVariableBuilder().setLowerBound(least).setUpperBound(greatest);
    return model.getVariableCount() - 1;
  }

  /** A variable that is 0 or 1, or anything between in the relaxation. */
  int flag() {
    int variable = number(0, 1);
    model.getVariableBuilder(variable).setIsInteger(true);
    return variable;
  }

  void addCost(double perUnit, int variable) {
    MPVariableProto.Builder priced = model.getVariableBuilder(variable);
    priced.setObjectiveCoefficient(priced.getObjectiveCoefficient() + perUnit);
  }

  void addFixedCost(double cost) {
    model.setObjectiveOffset(model.getObjectiveOffset() + cost);
  }

  Row atLeast(double least) {
    return between(least, Double.POSITIVE_INFINITY);
  }

  Row atMost(double greatest) {
    return between(Double.NEGATIVE_INFINITY, greatest);
  }

  Row equalTo(double value) {
    return between(value, value);
  }

  private Row between(double least, double greatest) {
    return new Row(model.addConstraintBuilder().setLowerBound(least).setUpperBound(greatest));
  }

  /** Suggests a value from which the search for whole values may start. */
  void hint(int variable, double value) {
    model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value);
  }

  /** The optimum with no variable held whole, by GLOP; empty if it was stopped or found none. */
  Optional<Answer> relax(SolveContext context) {
    return solve(MPSolver.createSolver("GLOP"), context).filter(Answer::isFinished);
  }

  /** The best whole values that SCIP finds; empty if it found none. */
  Optional<Answer> search(SolveContext context) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    // Left alone, SCIP takes over Ctrl+C and answers it on standard output.
    solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
    return solve(solver, context);
  }

  private Optional<Answer> solve(MPSolver solver, SolveContext context) {
    Optional<Optional<Answer>> ended =
        context.shouldStop()
            ? Optional.of(Optional.empty())
            : Watchdog.run(() -> run(solver, context), context::shouldStop, solver::interruptSolve);
    if (ended.isPresent()) {
      solver.delete();
    }
    return ended.orElse(Optional.empty());
  }

  private Optional<Answer> run(MPSolver solver, SolveContext context) {
    String fault = solver.loadModelFromProto(model.build());
    if (!fault.isEmpty()) {
      throw new IllegalStateException("The design programme is malformed: " + fault);
    }
    if (Double.isFinite(context.secondsLeft())) {
      solver.setTimeLimit(Math.max(1, Math.round(1000 * context.secondsLeft())));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    boolean finished = status == MPSolver.ResultStatus.OPTIMAL;
    if (!finished && status != MPSolver.ResultStatus.FEASIBLE) {
      return Optional.empty();
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    double[] values = new double[response.getVariableValueCount()];
    Arrays.setAll(values, response::getVariableValue);
    return Optional.of(
        solver.isMip()
            ? new Answer(values, response.getBestObjectiveBound(), finished, solver.nodes())
            : new Answer(values, response.getObjectiveValue(), finished, 0));
  }
}
