package org.thalweg.planning.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A setting that a user may give, and the values that it allows.
 *
 * @param standard the default; empty where the setting may be left unset
 * @param min the least number allowed, or negative infinity
 * @param max the greatest number allowed, or infinity
 * @param choices the values of a {@link Type#CHOICE}
 */
public record SettingDescriptor(
    String id,
    String name,
    String description,
    Type type,
    String standard,
    double min,
    double max,
    List<String> choices) {

  /** The kinds of value. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    NUMBER,
    CHOICE
  }

  /** What is wrong with a value, as in "must be a whole number from 1 to 99"; empty if nothing. */
  public Optional<String> fault(String value) {
    boolean allowed =
        switch (type) {
          case BOOLEAN -> List.of("true", "false").contains(value.toLowerCase(Locale.ROOT));
          case CHOICE -> choices.contains(value);
          case INTEGER -> value.matches("[+-]?\\d+") && isInRange(value);
          case NUMBER ->
              value.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") && isInRange(value);
        };
    return allowed ? Optional.empty() : Optional.of("must be " + allowedValues());
  }

  /** The values in words, as in "true or false". */
  public String allowedValues() {
    return switch (type) {
      case BOOLEAN -> "true or false";
      case CHOICE -> "one of " + String.join(", ", choices);
      case INTEGER -> "a whole number" + range();
      case NUMBER -> "a number" + range();
    };
  }

  private boolean isInRange(String value) {
    double number = Double.parseDouble(value);
    return Double.isFinite(number) && number >= min && number <= max;
  }

  private String range() {
    if (Double.isFinite(min)) {
      return Double.isFinite(max)
          ? " from " + plain(min) + " to " + plain(max)
          : " of at least " + plain(min);
    }
    return Double.isFinite(max) ? " of at most " + plain(max) : "";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
