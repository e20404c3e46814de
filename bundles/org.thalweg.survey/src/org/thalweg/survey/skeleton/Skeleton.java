package org.thalweg.survey.skeleton;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The multigraph along the middle of a corridor, while it is being simplified. */
final class Skeleton {
  private final Set<Branch> branches = new LinkedHashSet<>();

  /** A snapshot, in a repeatable order. */
  List<Branch> branches() {
    return new ArrayList<>(branches);
  }

  /** A snapshot, in a repeatable order. */
  List<Node> nodes() {
    Set<Node> nodes = new LinkedHashSet<>();
    for (Branch branch : branches) {
      nodes.add(branch.from);
      nodes.add(branch.to);
    }
    return new ArrayList<>(nodes);
  }

  boolean contains(Branch branch) {
    return branches.contains(branch);
  }

  Branch add(Branch branch) {
    branches.add(branch);
    branch.from.branches.add(branch);
    branch.to.branches.add(branch);
    return branch;
  }

  void remove(Branch branch) {
    branches.remove(branch);
    branch.from.branches.remove(branch);
    branch.to.branches.remove(branch);
  }

  /** Where just two branches meet at a node, makes them one and returns it. */
  Optional<Branch> dissolve(Node node) {
    if (node.degree() != 2 || node.branches.get(0).isLoop()) {
      return Optional.empty();
    }
    Branch first = node.branches.get(0);
    Branch second = node.branches.get(1).leaving(node);
    first.leaving(first.otherEnd(node));
    remove(first);
    remove(second);
    first.discs.addAll(second.discs.subList(1, second.discs.size()));
    return Optional.of(add(new Branch(first.from, second.to, first.discs)));
  }
}
