package org.thalweg.formats.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.formats.text.Numbers;

/**
 * A node of well-known text, such as {@code UNIT["Meter",1.0]}.
 *
 * @param keyword in upper case
 * @param values its names and numbers
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final int DEEPEST = 20;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([^\\s,\"\\[\\]()]++)|[\\])])");

  /** A root above the nodes of a text, since Esri writes two in a row. Empty if it is malformed. */
  static Optional<Wkt> parse(String text) {
    Wkt root = named("");
    Deque<Wkt> open = new ArrayDeque<>(List.of(root));
    Matcher token = TOKEN.matcher(text.replace("\0", ""));
    while (!open.isEmpty() && open.size() <= DEEPEST && token.find()) {
      if (token.group(1) != null) {
        Wkt node = named(token.group(1));
        open.getFirst().children.add(node);
        open.push(node);
      } else if (token.group(2) != null || token.group(3) != null) {
        open.getFirst().values.add(token.group(token.group(2) == null ? 3 : 2));
      } else {
        open.pop();
      }
    }
    return open.size() == 1 && !root.children.isEmpty() ? Optional.of(root) : Optional.empty();
  }

  /** A name without what differs between writers: case, spaces and punctuation. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }

  private static Wkt named(String keyword) {
    return new Wkt(keyword.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  /** NaN where the value is absent or no number. */
  double number(int index) {
    return index < values.size() ? Numbers.parse(values.get(index)) : Double.NaN;
  }

  Optional<Wkt> child(String... keywords) {
    return children.stream().filter(node -> List.of(keywords).contains(node.keyword)).findFirst();
  }

  /** The first node with one of the keywords, at any depth. */
  Optional<Wkt> find(String... keywords) {
    return descendants().filter(node -> List.of(keywords).contains(node.keyword)).findFirst();
  }

  Stream<Wkt> descendants() {
    return children.stream().flatMap(node -> Stream.concat(Stream.of(node), node.descendants()));
  }

  /** Its own code, such as EPSG:2249. */
  Optional<String> code() {
    return child("AUTHORITY", "ID")
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values.size() > 1)
        .map(id -> "EPSG:" + id.values.get(1));
  }

  /** The size of its unit in metres or radians. Version 2 may put that on the axes. */
  Optional<Double> unit() {
    String[] units = {"UNIT", "LENGTHUNIT", "ANGLEUNIT"};
    return child(units)
        .or(() -> child("AXIS").flatMap(axis -> axis.child(units)))
        .map(unit -> unit.number(1))
        .filter(size -> size > 0);
  }
}
