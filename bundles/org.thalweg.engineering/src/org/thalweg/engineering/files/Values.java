package org.thalweg.engineering.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a rule file states, laid over what it inherits. Only the parser changes it. */
final class Values {
  /** The source of a value that no file gives. */
  static final String STANDARD = "default";

  private final Map<Key, Value> settings = new HashMap<>();
  private final Map<Table, List<Row>> tables = new HashMap<>();
  private final Map<Item, Origin> origins = new HashMap<>();

  /**
   * Where something is stated.
   *
   * @param source the name of a file or template, or {@link #STANDARD}
   * @param note the comment on its line
   */
  record Origin(String source, String note) {}

  /** What holds before any file is read. */
  static Values standard() {
    Values values = new Values();
    for (Item item : RuleFormat.items()) {
      if (item instanceof Key key && !key.standard().isEmpty()) {
        try {
          values.put(key, key.kind().parse(key.standard(), "", false), new Origin(STANDARD, ""));
        } catch (BadValue bug) {
          throw new IllegalStateException(key.name(), bug);
        }
      }
    }
    return values;
  }

  /** A copy for a file that is based on these values. */
  Values inherited() {
    Values copy = new Values();
    copy.settings.putAll(settings);
    copy.tables.putAll(tables);
    copy.origins.putAll(origins);
    RuleFormat.NOT_INHERITED.forEach(copy::remove);
    return copy;
  }

  void put(Key key, Value value, Origin origin) {
    settings.put(key, value);
    origins.put(key, origin);
  }

  void put(Table table, List<Row> rows, Origin origin) {
    tables.put(table, rows);
    origins.put(table, origin);
  }

  void remove(Key key) {
    settings.remove(key);
    origins.remove(key);
  }

  Optional<Origin> origin(Item item) {
    return origins.containsKey(item) ? Optional.of(origins.get(item)) : Optional.empty();
  }

  boolean applies(Item item) {
    return item.need().test().test(this);
  }

  /** Empty if the key is not stated, or has no effect. */
  Optional<Value> value(Key key) {
    return settings.containsKey(key) && applies(key)
        ? Optional.of(settings.get(key))
        : Optional.empty();
  }

  /** In SI units; 0 if the key is not stated, or has no effect. */
  double number(Key key) {
    return value(key).map(Value::number).orElse(0.0);
  }

  /** The number if it is of this measure, or else 0. */
  double number(Key key, Measure measure) {
    return value(key).filter(value -> value.measure() == measure).map(Value::number).orElse(0.0);
  }

  /** Whether a key has a number that is neither 0 nor none. */
  boolean has(Key key) {
    return number(key) > 0 && !is(key, "none");
  }

  boolean is(Key key, String word) {
    return value(key).filter(value -> value.word().equals(word)).isPresent();
  }

  boolean yes(Key key) {
    return is(key, "yes");
  }

  String text(Key key) {
    return value(key).map(Value::text).orElse("");
  }

  /** The text of a key, whether it has an effect or not. */
  String written(Key key) {
    return settings.containsKey(key) ? settings.get(key).text() : "";
  }

  /** Such as "min-cover (2 m)", for messages. */
  String cite(Key key) {
    return key.name() + " (" + text(key) + ")";
  }

  List<Row> rows(Table table) {
    return applies(table) ? tables.getOrDefault(table, List.of()) : List.of();
  }
}
