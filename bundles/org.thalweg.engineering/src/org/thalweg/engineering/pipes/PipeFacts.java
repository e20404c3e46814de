package org.thalweg.engineering.pipes;

import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** What the checker, the views and the exports must agree on about a plan's pipes and manholes. */
public final class PipeFacts {
  private PipeFacts() {}

  /** Whether a pipe is in the ground with its size and levels known, so that no design moves it. */
  public static boolean isAsBuilt(Pipe pipe) {
    return pipe.isExisting()
        && pipe.getLockedDiameter() != null
        && pipe.getLockedInvertUp() != null
        && pipe.getLockedInvertDown() != null;
  }

  /** The fall of a pipe over its length. NaN where a level is missing. */
  public static double slope(PipeDesign design) {
    return (design.getInvertUp() - design.getInvertDown()) / Network.length(design.getPipe());
  }

  /** From the ground to a manhole's lowest invert. NaN where the design is missing. */
  public static double depth(Manhole manhole, Network network) {
    return manhole.getGround() - network.invert(manhole);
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
