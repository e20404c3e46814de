package org.thalweg.engineering.files;

/** A value that cannot be used. The message has the cause and the remedy, but not the place. */
final class BadValue extends Exception {
  private static final long serialVersionUID = 1L;

  BadValue(String causeAndRemedy) {
    super(causeAndRemedy);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
