package org.thalweg.design.mip;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.PipeFit;

/** Says why a pipe cannot be laid although all that feed it can. */
final class Obstacles {
  private Obstacles() {}

  static String at(Joints joints, int pipe) {
    DesignProblem problem = joints.problem();
    return PipeFit.fault(problem.rules(), problem.name(pipe), problem.pipe(pipe))
        .or(() -> tooSmall(joints, pipe))
        .orElseGet(() -> tooHigh(problem, pipe));
  }

  private static Optional<String> tooSmall(Joints joints, int pipe) {
    DesignProblem problem = joints.problem();
    double largest = joints.largest(pipe);
    return Arrays.stream(joints.boundFeeders(pipe))
        .filter(feeder -> joints.windows(feeder).get(0).diameter() > largest)
        .mapToObj(
            feeder ->
                ("Pipe %s can be at most %s, which is less than pipe %s above it needs, and sizes"
                        + " never shrink downstream. Release a locked size, or add a manhole.")
                    .formatted(
                        problem.name(pipe),
                        problem.rules().units().diameter().brief(largest),
                        problem.name(feeder)))
        .findFirst();
  }

  private static String tooHigh(DesignProblem problem, int pipe) {
    return ("Pipe %s cannot start below the pipes that feed it and still keep its locks and the"
            + " greatest depth, %s. Drain it another way, or use rules that allow a lift station.")
        .formatted(
            problem.name(pipe), problem.rules().units().level().brief(problem.rules().maxDepth()));
  }
}
