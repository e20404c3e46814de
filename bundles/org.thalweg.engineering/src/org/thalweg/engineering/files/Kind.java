package org.thalweg.engineering.files;

import java.util.List;

/** What a key accepts. */
sealed interface Kind permits Kind.Choice, Kind.FreeText, Quantity {
  /**
   * Reads a value.
   *
   * @param unit serves if the text has none; may be empty
   * @param amongCommas whether the file has decimal commas
   */
  Value parse(String text, String unit, boolean amongCommas) throws BadValue;

  /** What may be written, as a phrase. */
  String describe();

  /** One of a few words. */
  record Choice(List<String> words) implements Kind {
    @Override
    public Value parse(String text, String unit, boolean amongCommas) throws BadValue {
      String word = Spelling.plain(text);
      if (words.contains("yes")) {
        word = word.replaceFirst("^true$", "yes").replaceFirst("^false$", "no");
      }
      if (!words.contains(word)) {
        throw new BadValue(
            Spelling.quote(text) + " is not a choice. " + Spelling.advice(word, words));
      }
      return Value.ofWord(text, word);
    }

    @Override
    public String describe() {
      return Spelling.either(words);
    }
  }

  /** Anything on one line. */
  record FreeText() implements Kind {
    @Override
    public Value parse(String text, String unit, boolean amongCommas) {
      return Value.ofWord(text, "");
    }

    @Override
    public String describe() {
      return "text";
    }
  }
}
