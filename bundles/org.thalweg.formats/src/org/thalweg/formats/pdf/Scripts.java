package org.thalweg.formats.pdf;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * A PDF prints letters one by one from the left. This puts Hebrew and Arabic in that order and
 * shape.
 */
final class Scripts {
  private static final int FIRST_FORM = 0xfe80;
  private static final int LAST_FORM = 0xfef4;
  private static final int FINAL = 1;
  private static final int INITIAL = 2;
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  /**
   * Unicode lists the forms of each Arabic letter in a row: alone, final, then initial and medial
   * if it has them.
   */
  private static final Map<Character, String> FORMS = forms();

  private Scripts() {}

  static String visual(String text) {
    if (text.chars().allMatch(letter -> letter < 0x80)) {
      return text;
    }
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\p{Cf}", "");
    return Bidi.requiresBidi(composed.toCharArray(), 0, composed.length())
        ? reordered(joined(composed))
        : composed;
  }

  private static String joined(String text) {
    StringBuilder shaped = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      String forms = formsAt(text, i);
      if (forms.length() > FINAL) {
        boolean toPrevious = formsAt(text, neighbour(text, i, -1)).length() > INITIAL;
        boolean toNext =
            forms.length() > INITIAL && formsAt(text, neighbour(text, i, 1)).length() > FINAL;
        shaped.setCharAt(i, forms.charAt((toPrevious ? FINAL : 0) + (toNext ? INITIAL : 0)));
      }
    }
    // Lam before any alef is one sign.
    for (char sign = '\ufef5'; sign <= '\ufefc'; sign++) {
      String pair = Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKC);
      String apart =
          ""
              + formsAt(pair, 0).charAt(INITIAL + (sign - '\ufef5') % 2)
              + formsAt(pair, 1).charAt(FINAL);
      shaped = new StringBuilder(shaped.toString().replace(apart, String.valueOf(sign)));
    }
    return shaped.toString();
  }

  /** The next letter in a direction, past any vowel marks. */
  private static int neighbour(String text, int from, int step) {
    int at = from + step;
    while (at >= 0
        && at < text.length()
        && Character.getType(text.charAt(at)) == Character.NON_SPACING_MARK) {
      at += step;
    }
    return at;
  }

  private static String formsAt(String text, int index) {
    return index < 0 || index >= text.length() ? "" : FORMS.getOrDefault(text.charAt(index), "");
  }

  private static String reordered(String text) {
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    byte[] levels = new byte[bidi.getRunCount()];
    String[] runs = new String[levels.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
      runs[i] = levels[i] % 2 == 0 ? run : mirrored(run);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return String.join("", runs);
  }

  private static String mirrored(String run) {
    StringBuilder mirrored = new StringBuilder(run).reverse();
    for (int i = 0; i < mirrored.length(); i++) {
      int bracket = (OPENING + CLOSING).indexOf(mirrored.charAt(i));
      if (bracket >= 0) {
        mirrored.setCharAt(i, (CLOSING + OPENING).charAt(bracket));
      }
    }
    return mirrored.toString();
  }

  private static Map<Character, String> forms() {
    Map<Character, String> forms = new HashMap<>();
    for (int form = FIRST_FORM; form <= LAST_FORM; form++) {
      char letter = Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC).charAt(0);
      forms.put(letter, forms.getOrDefault(letter, "") + Character.toString(form));
    }
    return forms;
  }
}
