package org.thalweg.engineering.files;

import java.util.function.Predicate;

/**
 * What must hold for a key or a table to have an effect.
 *
 * @param phrase follows "only with"; empty if it always has one
 */
record Need(String phrase, Predicate<Values> test) {
  static final Need NOTHING = new Need("", values -> true);

  static Need word(Key key, String word) {
    return new Need(key.name() + " = " + word, values -> values.is(key, word));
  }

  /** That a key is neither 0 nor none. */
  static Need some(Key key) {
    return new Need("a value for " + key.name(), values -> values.has(key));
  }
}
