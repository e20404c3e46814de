package org.thalweg.engineering.files;

import java.util.Map;

/** The cells of one row of a table that are filled in. */
record Row(Map<Key, Value> cells) {
  boolean has(Key column) {
    return cells.containsKey(column);
  }

  double number(Key column) {
    return number(column, Double.NaN);
  }

  double number(Key column, double ifBlank) {
    return has(column) ? cells.get(column).number() : ifBlank;
  }

  String text(Key column) {
    return has(column) ? cells.get(column).text() : "";
  }
}
