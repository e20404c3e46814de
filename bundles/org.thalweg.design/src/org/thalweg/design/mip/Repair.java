package org.thalweg.design.mip;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.planning.SolveContext;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;
import org.thalweg.planning.design.LevelWindow;

/**
 * Turns wished-for diameters, which need not be commercial or even possible, into a legal design.
 * It always succeeds on a problem that has one. Levels are worked out afresh, each pipe as high as
 * the rules allow, so none of a solver's rounding reaches the design.
 */
final class Repair {
  private final Joints joints;
  private final DesignProblem problem;
  private final Reach utmost;

  Repair(Joints joints) {
    this.joints = joints;
    problem = joints.problem();
    utmost = Reach.utmost(joints);
  }

  /** Why the problem has no legal design; empty if it has one. */
  Optional<String> obstacle() {
    return utmost.stuckPipe().stream().mapToObj(pipe -> Obstacles.at(joints, pipe)).findFirst();
  }

  /** The legal sizes nearest the wishes, with these lift stations and any more that they need. */
  DesignSolution design(double[] wishes, BitSet lifts) {
    return lay(utmost.sizesNear(wishes), lifts);
  }

  /** A design no dearer, without each lift station that other sizes can replace for less. */
  DesignSolution withFewerLifts(DesignSolution design, double[] wishes, SolveContext context) {
    DesignSolution best = design;
    if (!liftsOf(best).isEmpty()) {
      best = cheaper(best, wishes, new BitSet());
    }
    for (int pipe : problem.upstreamFirst()) {
      if (best.isLifted(pipe) && !context.shouldStop()) {
        BitSet fewer = liftsOf(best);
        fewer.clear(pipe);
        best = cheaper(best, wishes, fewer);
      }
    }
    return best;
  }

  private DesignSolution cheaper(DesignSolution design, double[] wishes, BitSet lifts) {
    Reach reach = new Reach(joints, lifts);
    if (reach.stuckPipe().isPresent()) {
      return design;
    }
    DesignSolution other = lay(reach.sizesNear(wishes), lifts);
    return other.cost() < design.cost() ? other : design;
  }

  private BitSet liftsOf(DesignSolution design) {
    BitSet lifts = new BitSet();
    IntStream.range(0, problem.pipeCount()).filter(design::isLifted).forEach(lifts::set);
    return lifts;
  }

  private DesignSolution lay(List<LevelWindow> sizes, BitSet lifts) {
    DesignSolution.Builder design = DesignSolution.builder(problem);
    double[] ends = new double[problem.pipeCount()];
    for (int pipe : problem.upstreamFirst()) {
      LevelWindow window = sizes.get(pipe);
      double ceiling = Double.POSITIVE_INFINITY;
      for (int feeder : joints.boundFeeders(pipe)) {
        double diameter = sizes.get(feeder).diameter();
        ceiling =
            Math.min(ceiling, joints.ceiling(feeder, diameter, ends[feeder], window.diameter()));
      }
      if (joints.mayLift(pipe) && (lifts.get(pipe) || !window.admits(ceiling))) {
        design.lift(pipe);
        ceiling = Double.POSITIVE_INFINITY;
      }
      ends[pipe] = window.downUnder(ceiling);
      design.lay(pipe, window.diameter(), window.upUnder(ceiling), ends[pipe]);
    }
    return design.build();
  }
}
