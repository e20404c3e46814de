package org.thalweg.engineering.files;

import java.util.List;

/**
 * The keys under one heading, and the tables on the same subject.
 *
 * @param name empty for the keys before the first heading
 */
public record Section(String name, String title, List<Item> items) {
  static Section of(String name, String title, Item... items) {
    return new Section(name, title, List.of(items));
  }

  public List<Key> keys() {
    return items.stream().filter(Key.class::isInstance).map(Key.class::cast).toList();
  }

  public List<Table> tables() {
    return items.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
  }
}
