package org.thalweg.engineering.files;

/**
 * What a setting or a cell says.
 *
 * @param text as written, with the unit of its column if it has none of its own
 * @param number in SI units; NaN for a choice or free text
 * @param word the plain form of a choice, or of a word that stands for a number; else empty
 */
record Value(String text, double number, Measure measure, String word) {
  static Value ofWord(String text, String word) {
    return new Value(text, Double.NaN, Measure.NUMBER, word);
  }
}
