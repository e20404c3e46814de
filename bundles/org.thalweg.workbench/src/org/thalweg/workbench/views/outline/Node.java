package org.thalweg.workbench.views.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.workbench.views.common.Icon;

/** A line of the outline. Nodes with one key are equal, so a rebuilt tree stays open as it was. */
final class Node {
  private final String key;
  private final Icon icon;
  private final String name;
  private final Supplier<String> detail;
  private final Optional<EObject> subject;
  private final List<Node> children = new ArrayList<>();
  private Optional<Node> parent = Optional.empty();

  Node(String key, Icon icon, String name, Supplier<String> detail, Optional<EObject> subject) {
    this.key = key;
    this.icon = icon;
    this.name = name;
    this.detail = detail;
    this.subject = subject;
  }

  void add(Node child) {
    children.add(child);
    child.parent = Optional.of(this);
  }

  String key() {
    return key;
  }

  Icon icon() {
    return icon;
  }

  String name() {
    return name;
  }

  /** Worded on demand, since most lines are never opened. */
  String detail() {
    return detail.get();
  }

  Optional<EObject> subject() {
    return subject;
  }

  Optional<Node> parent() {
    return parent;
  }

  List<Node> children() {
    return children;
  }

  /** What selecting this line selects: its own object, or for a group all that it holds. */
  List<EObject> selects() {
    return subject
        .map(List::of)
        .orElseGet(() -> children.stream().flatMap(child -> child.selects().stream()).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && key.equals(node.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
