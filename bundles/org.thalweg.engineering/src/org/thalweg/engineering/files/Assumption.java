package org.thalweg.engineering.files;

import org.thalweg.engineering.units.Units;

/**
 * A value that a plan rests on, and that the user's own rule file does not give.
 *
 * @param key such as {@code depth.min-cover}, or the name of a table
 * @param value as written; a table's rows are parted by semicolons
 * @param source the template that gives it, or "default"
 * @param note the template's comment on it; may be empty
 */
public record Assumption(String key, String value, String source, String note) {
  /** The same, with its value in a plan's units. In SI it stays as it was written. */
  public Assumption in(Units units) {
    return units == Units.SI ? this : new Assumption(key, Customary.of(value), source, note);
  }

  public boolean isTable() {
    return RuleFormat.table(key).isPresent();
  }

  public boolean isDefault() {
    return source.equals(Values.STANDARD);
  }

  /** Whether the template marks it as backed by no standard. */
  public boolean isUnsourced() {
    return note.startsWith("Assumed");
  }

  /** Whether the template marks it as a sample price. */
  public boolean isSample() {
    return note.startsWith("Sample");
  }
}
