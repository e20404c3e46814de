package org.thalweg.compare.diff;

import java.util.Optional;
import org.thalweg.model.Identified;
import org.thalweg.planning.Point;

/**
 * One difference between two plans.
 *
 * @param before the manhole, pipe or cut in the first plan; empty if it has none there
 * @param after that in the second plan; empty if it has none there
 * @param amount in metres: how far it moved, how much wider it is, or how much deeper; else 0
 * @param description a sentence that names it
 */
public record Change(
    ChangeKind kind,
    Optional<Identified> before,
    Optional<Identified> after,
    double amount,
    String description) {

  /** The object in the second plan, or else that in the first. */
  public Identified subject() {
    return after.or(() -> before).orElseThrow();
  }

  /** Where to look. */
  public Point at() {
    return Places.of(subject());
  }

  static Change added(ChangeKind kind, Identified after, String description) {
    return new Change(kind, Optional.empty(), Optional.of(after), 0, description);
  }

  static Change removed(ChangeKind kind, Identified before, String description) {
    return new Change(kind, Optional.of(before), Optional.empty(), 0, description);
  }

  static Change of(
      ChangeKind kind, Identified before, Identified after, double amount, String description) {
    return new Change(kind, Optional.of(before), Optional.of(after), amount, description);
  }
}
