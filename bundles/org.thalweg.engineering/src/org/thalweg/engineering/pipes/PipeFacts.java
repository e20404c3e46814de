package org.thalweg.engineering.pipes;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** What the checker, the quantities and the reasons must agree on about a pipe of a plan. */
public final class PipeFacts {
  private PipeFacts() {}

  /** Whether a pipe is in the ground with its size and levels known, so that no design moves it. */
  public static boolean isAsBuilt(Pipe pipe) {
    return pipe.isExisting()
        && pipe.getLockedDiameter() != null
        && pipe.getLockedInvertUp() != null
        && pipe.getLockedInvertDown() != null;
  }

  /** Whether a pipe ends so far above the one that carries on that it needs a drop structure. */
  public static boolean needsDropStructure(Pipe pipe, Network network, RuleSet rules) {
    List<Pipe> leaving = network.leaving(pipe.getTo());
    if (leaving.size() != 1
        || network.isLiftStation(pipe.getTo())
        || network.isForceMain(pipe)
        || isAsBuilt(pipe) && isAsBuilt(leaving.get(0))) {
      return false;
    }
    double end = network.design(pipe).map(PipeDesign::getInvertDown).orElse(Double.NaN);
    double start = network.design(leaving.get(0)).map(PipeDesign::getInvertUp).orElse(Double.NaN);
    return rules.dropStructures().isNeededFor(end - start);
  }
}
