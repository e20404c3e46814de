package org.thalweg.workbench.views.common;

import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.query.Network;

/** Figures that follow from a design, in SI units. Each is NaN where the design is missing. */
public final class Figures {
  private Figures() {}

  /** The fall of a pipe over its length. */
  public static double slope(PipeDesign design) {
    return (design.getInvertUp() - design.getInvertDown()) / Network.length(design.getPipe());
  }

  /** From the ground to a manhole's lowest invert. */
  public static double depth(Manhole manhole, Network network) {
    return manhole.getGround() - network.invert(manhole);
  }
}
