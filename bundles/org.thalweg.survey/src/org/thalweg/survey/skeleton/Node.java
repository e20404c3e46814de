package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.List;

/** A place where branches of the skeleton meet or end. */
final class Node {
  /** A loop is here twice. */
  final List<Branch> branches = new ArrayList<>(3);

  Disc disc;

  Node(Disc disc) {
    this.disc = disc;
  }

  int degree() {
    return branches.size();
  }
}
