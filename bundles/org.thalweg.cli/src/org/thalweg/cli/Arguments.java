package org.thalweg.cli;

import java.util.List;

/**
 * Carries the user's arguments past Equinox, which takes words such as -data and -debug for its own
 * wherever they stand.
 */
final class Arguments {
  private static final String MARK = "thalweg-argument:";

  private Arguments() {}

  static List<String> wrap(List<String> arguments) {
    return arguments.stream().map(argument -> MARK + argument).toList();
  }

  /** Arguments that were never wrapped, as in a launch from an IDE, pass unchanged. */
  static List<String> unwrap(List<String> arguments) {
    return arguments.stream()
        .map(argument -> argument.startsWith(MARK) ? argument.substring(MARK.length()) : argument)
        .toList();
  }
}
