package org.thalweg.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column that a reader wants, by the titles that people give it. Titles match whatever their
 * case, accents, spaces and punctuation, and with or without a unit in brackets.
 */
public final class Column {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String name;
  private final List<String> keys;

  private Column(String name, List<String> keys) {
    this.name = name;
    this.keys = keys;
  }

  /** Where a table has several of these titles, the one given first counts. */
  public static Column named(String name, String... aliases) {
    return new Column(
        name, Stream.concat(Stream.of(name), Stream.of(aliases)).map(Column::key).toList());
  }

  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column && keys.equals(column.keys);
  }

  @Override
  public int hashCode() {
    return keys.hashCode();
  }

  /** The places in a row of its best title: none, one, or several if that is repeated. */
  List<Integer> placesIn(Row row) {
    List<String> titles = row.texts().stream().map(Column::key).toList();
    List<String> bare =
        row.texts().stream().map(title -> key(BRACKETS.matcher(title).replaceFirst(""))).toList();
    for (String key : keys) {
      List<Integer> places =
          IntStream.range(0, titles.size())
              .filter(i -> titles.get(i).equals(key) || bare.get(i).equals(key))
              .boxed()
              .toList();
      if (!places.isEmpty()) {
        return places;
      }
    }
    return List.of();
  }

  static Optional<String> unitIn(String title) {
    Matcher unit = BRACKETS.matcher(title);
    return unit.find() ? Optional.of(unit.group(1).strip()) : Optional.empty();
  }

  private static String key(String title) {
    return NOISE
        .matcher(Normalizer.normalize(title, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
