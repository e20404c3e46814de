package org.thalweg.engineering;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The slopes of a size where none may be chosen to earn a flatter slope. A flow needs the smallest
 * size that carries it at that size's own least slope. A larger pipe may lie no flatter.
 */
final class NoOversizing implements DoubleFunction<SlopeRange> {
  private static final double SAME_SIZE = 1e-6;
  private static final double ROOM_TO_SPARE = 1 + 1e-9;

  private final Hydraulics hydraulics;
  private final DoubleFunction<SlopeRange> own;
  private final List<Smaller> smaller;

  private record Smaller(double diameter, DoubleFunction<SlopeRange> slopes) {}

  NoOversizing(Hydraulics hydraulics, List<Double> catalogue, double diameter) {
    this.hydraulics = hydraulics;
    own = hydraulics.slopesOf(diameter);
    smaller =
        catalogue.stream()
            .filter(size -> size < diameter - SAME_SIZE)
            .map(size -> new Smaller(size, hydraulics.slopesOf(size)))
            .toList();
  }

  @Override
  public SlopeRange apply(double flow) {
    SlopeRange slopes = own.apply(flow);
    for (Smaller size : smaller) {
      double least = size.slopes.apply(flow).flattest();
      if (Double.isFinite(least)
          && hydraulics.capacity(size.diameter, least, flow) > flow * ROOM_TO_SPARE) {
        return new SlopeRange(Math.max(slopes.flattest(), least), slopes.steepest());
      }
    }
    return slopes;
  }
}
