package org.thalweg.design.mip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * A price that depends on size and depth, as ten straight pieces over a range of depths.
 *
 * <p>The depth is a blend of the pieces' ends, and the price the same blend of theirs. Where a
 * price is not convex, the programme therefore sees the convex curve below it. Sizes whose prices
 * differ only by a constant share one curve, which keeps the programme small.
 *
 * @param price by diameter and depth
 */
record DepthCost(DoubleBinaryOperator price, double shallowest, double deepest) {
  private static final int PIECES = 10;
  private static final int SAMPLES_PER_PIECE = 8;
  private static final int HALVINGS = 24;
  private static final double SAME_PRICE = 1e-7;

  /** Some sizes, and what each end of a piece costs them above the shallowest. */
  private record Curve(double[] rise, double diameter, List<Integer> flags) {}

  /**
   * Adds the price to a programme.
   *
   * @param depths the variables whose mean is the depth
   * @return the most by which the pieces lie above the true price, found by sampling
   */
  double addTo(Programme programme, SizeChoice size, int... depths) {
    List<Curve> curves = new ArrayList<>();
    for (int index = 0; index < size.flags().length; index++) {
      double diameter = size.diameters()[index];
      programme.addCost(price.applyAsDouble(diameter, shallowest), size.flags()[index]);
      curveOf(diameter, curves).flags().add(size.flags()[index]);
    }
    if (curves.size() > 1 || !isSame(curves.get(0).rise(), new double[PIECES + 1])) {
      Programme.Row depth = programme.equalTo(0);
      for (int variable : depths) {
        depth.plus(-1.0 / depths.length, variable);
      }
      curves.forEach(curve -> addCurve(programme, curve, depth));
    }
    return curves.stream().mapToDouble(this::overstatement).max().orElse(0);
  }

  private Curve curveOf(double diameter, List<Curve> curves) {
    double[] rise = new double[PIECES + 1];
    Arrays.setAll(rise, end -> rise(diameter, end));
    for (Curve curve : curves) {
      if (isSame(curve.rise(), rise)) {
        return curve;
      }
    }
    Curve curve = new Curve(rise, diameter, new ArrayList<>());
    curves.add(curve);
    return curve;
  }

  private void addCurve(Programme programme, Curve curve, Programme.Row depth) {
    Programme.Row used = programme.equalTo(0);
    curve.flags().forEach(flag -> used.plus(-1, flag));
    for (int end = 0; end <= PIECES; end++) {
      int weight = programme.number(0, 1);
      programme.addCost(curve.rise()[end], weight);
      used.plus(1, weight);
      depth.plus(depthAt(end), weight);
    }
  }

  private double overstatement(Curve curve) {
    double most = 0;
    for (int piece = 0; piece < PIECES; piece++) {
      for (int sample = 0; sample < SAMPLES_PER_PIECE; sample++) {
        double from = (double) sample / SAMPLES_PER_PIECE;
        most = Math.max(most, excess(curve, piece, from));
        most = Math.max(most, excess(curve, piece, beforeStep(curve, piece, from)));
      }
    }
    return most;
  }

  /** Banded prices are overstated most just before a step. Homes in on one after a sample. */
  private double beforeStep(Curve curve, int piece, double from) {
    double low = from;
    double high = from + 1.0 / SAMPLES_PER_PIECE;
    double flat = rise(curve.diameter(), piece + low);
    if (rise(curve.diameter(), piece + low + (high - low) / (1 << HALVINGS)) != flat) {
      return low;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (rise(curve.diameter(), piece + middle) == flat) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double excess(Curve curve, int piece, double share) {
    double straight = (1 - share) * curve.rise()[piece] + share * curve.rise()[piece + 1];
    return straight - rise(curve.diameter(), piece + share);
  }

  private double rise(double diameter, double pieces) {
    return price.applyAsDouble(diameter, depthAt(pieces))
        - price.applyAsDouble(diameter, shallowest);
  }

  private double depthAt(double pieces) {
    return shallowest + (deepest - shallowest) * pieces / PIECES;
  }

  private static boolean isSame(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(end -> Math.abs(one[end] - other[end]) < SAME_PRICE);
  }
}
