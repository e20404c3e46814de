package org.thalweg.model.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A setting that a user may give, and the values that it allows. Immutable. */
public final class SettingDescriptor {
  /** The kinds of value. Later releases may add more. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    NUMBER,
    CHOICE,
    TEXT
  }

  /** Describes a setting that no extension declares. */
  public static final class Builder {
    private final String id;
    private final Type type;
    private String name;
    private String description = "";
    private String standard = "";
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private List<String> choices = List.of();

    private Builder(String id, Type type) {
      this.id = id;
      this.type = type;
      name = id;
    }

    public Builder name(String label) {
      name = label;
      return this;
    }

    public Builder description(String text) {
      description = text;
      return this;
    }

    public Builder standard(String value) {
      standard = value;
      return this;
    }

    /** The least and the greatest number allowed. Either may be infinite. */
    public Builder range(double least, double greatest) {
      min = least;
      max = greatest;
      return this;
    }

    public Builder choices(List<String> values) {
      choices = List.copyOf(values);
      return this;
    }

    public SettingDescriptor build() {
      return new SettingDescriptor(this);
    }
  }

  private final String id;
  private final Type type;
  private final String name;
  private final String description;
  private final String standard;
  private final double min;
  private final double max;
  private final List<String> choices;

  private SettingDescriptor(Builder built) {
    id = built.id;
    type = built.type;
    name = built.name;
    description = built.description;
    standard = built.standard;
    min = built.min;
    max = built.max;
    choices = built.choices;
  }

  public static Builder builder(String id, Type type) {
    return new Builder(id, type);
  }

  public String id() {
    return id;
  }

  public Type type() {
    return type;
  }

  /** The label of its field. */
  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The default; empty where the setting may be left unset. */
  public String standard() {
    return standard;
  }

  /** The values of a {@link Type#CHOICE}. */
  public List<String> choices() {
    return choices;
  }

  /** What is wrong with a value, as in "must be a whole number from 1 to 99"; empty if nothing. */
  public Optional<String> fault(String value) {
    boolean allowed =
        switch (type) {
          case BOOLEAN -> List.of("true", "false").contains(value.toLowerCase(Locale.ROOT));
          case TEXT -> true;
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
      case TEXT -> "any text";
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
