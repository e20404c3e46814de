package org.thalweg.engineering.files;

import java.util.List;

/** A table of a rule file. It has a heading of its own, a row of column names, and rows. */
public final class Table extends Item {
  private final List<Key> columns;
  private final int identifying;
  private final boolean required;

  private Table(Item words, Need need, List<Key> columns, int identifying, boolean required) {
    this(words.name(), words.title(), words.meaning(), need, columns, identifying, required);
  }

  private Table(
      String name,
      String title,
      String help,
      Need need,
      List<Key> columns,
      int identifying,
      boolean required) {
    super(name, title, help, need);
    this.columns = columns;
    this.identifying = identifying;
    this.required = required;
  }

  /** A table that may be left out, whose rows differ in their first column. */
  static Table of(String name, String title, String help, Key... columns) {
    return new Table(name, title, help, Need.NOTHING, List.of(columns), 1, false);
  }

  Table required() {
    return new Table(this, need(), columns, identifying, true);
  }

  Table onlyWith(Need need) {
    return new Table(this, need, columns, identifying, required);
  }

  /** The same table with rows that need only differ in one of their first two columns. */
  Table byTwoColumns() {
    return new Table(this, need(), columns, 2, required);
  }

  public List<Key> columns() {
    return columns;
  }

  /** Whether it needs at least one row. */
  public boolean isRequired() {
    return required;
  }

  List<Key> identifyingColumns() {
    return columns.subList(0, identifying);
  }
}
