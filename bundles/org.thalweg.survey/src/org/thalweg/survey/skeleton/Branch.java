package org.thalweg.survey.skeleton;

import java.util.Collections;
import java.util.List;

/** A path of discs from one node of the skeleton to another, both included. */
final class Branch {
  final List<Disc> discs;

  Node from;
  Node to;

  Branch(Node from, Node to, List<Disc> discs) {
    this.from = from;
    this.to = to;
    this.discs = discs;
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

  Node otherEnd(Node node) {
    return from == node ? to : from;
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
