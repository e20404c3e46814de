package org.thalweg.engineering.underground;

import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.PipeDesign;

/**
 * A place where a pipe passes over or under a buried line.
 *
 * @param share how far along the pipe it lies, from 0 upstream to 1
 * @param invert that of the buried line there; NaN if it is unknown
 */
public record Crossing(BuriedLine other, Coordinate place, double share, double invert) {
  /** The invert of the pipe itself here. */
  public double invertOf(PipeDesign pipe) {
    return pipe.getInvertUp() + share * (pipe.getInvertDown() - pipe.getInvertUp());
  }

  /** The height between the two walls: negative if they collide, and NaN if it is unknown. */
  public double clearance(PipeDesign pipe) {
    double own = invertOf(pipe);
    return Math.max(own - invert - other.diameter(), invert - own - pipe.getDiameter());
  }

  /** Whether the pipe's axis is the higher. */
  public boolean isOver(PipeDesign pipe) {
    return invertOf(pipe) + pipe.getDiameter() / 2 > invert + other.diameter() / 2;
  }
}
