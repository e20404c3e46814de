package org.thalweg.editor.commands;

import java.util.Locale;

/** Ends the planning of an edit, with the reason that the user is shown. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String format, Object... values) {
    super(String.format(Locale.ROOT, format, values), null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
