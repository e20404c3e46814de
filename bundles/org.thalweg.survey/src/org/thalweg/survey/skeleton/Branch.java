package org.thalweg.survey.skeleton;

import java.util.Collections;
import java.util.List;

/** A path of discs from one node of the skeleton to another, both included. */
final class Branch {
  /** The blocks or islands on its two sides, in no order. */
  record Sides(int one, int other) {}

  final List<Disc> discs;
  final Sides sides;
  Node from;
  Node to;

  Branch(Node from, Node to, List<Disc> discs, Sides sides) {
    this.from = from;
    this.to = to;
    this.discs = discs;
    this.sides = sides;
  }

  /** Turns the branch to start at one of its nodes. A loop turns each time, to show both ends. */
  Branch leaving(Node node) {
    if (to == node) {
      to = from;
      from = node;
      Collections.reverse(discs);
    }
    return this;
  }

  boolean isLoop() {
    return from == to;
  }

  /** Whether it runs from a junction to a dead end. */
  boolean isSpur() {
    return (from.degree() == 1) != (to.degree() == 1);
  }

  double length() {
    return Paths.length(discs);
  }

  double meanRadius() {
    return discs.stream().mapToDouble(Disc::radius).average().orElse(0);
  }
}
