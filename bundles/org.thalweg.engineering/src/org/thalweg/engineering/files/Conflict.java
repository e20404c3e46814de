package org.thalweg.engineering.files;

import java.util.List;

/** Values that are each possible, but not together. */
final class Conflict extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Item> items;

  private Conflict(String causeAndRemedy, List<Item> items) {
    super(causeAndRemedy);
    this.items = items;
  }

  /** The fault is put at the first of the items that the file itself states. */
  static void unless(boolean holds, String causeAndRemedy, Item... items) throws Conflict {
    if (!holds) {
      throw new Conflict(causeAndRemedy, List.of(items));
    }
  }

  List<Item> items() {
    return items;
  }
}
