package org.thalweg.engineering.files;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Restates the values of a rule file in US customary units, in a form that a file accepts. */
final class Customary {
  /** A value by itself, or after the name of its column. */
  private static final Pattern VALUE =
      Pattern.compile("(?<=^|[a-z] )(\\d+(?:\\.\\d+)?) ?([^\\s,;\\d.][^\\s,;]*)");

  private static final Pattern US_SYMBOL =
      Pattern.compile(".*\\b(ft|in|mi|acres?|cfs|gp[dm]|lb)(?![a-z]).*");

  private Customary() {}

  static String of(String values) {
    return VALUE
        .matcher(values)
        .replaceAll(found -> Matcher.quoteReplacement(restated(found).orElse(found.group())));
  }

  private static Optional<String> restated(MatchResult found) {
    String symbol = found.group(2);
    // Millimetres are a bore before they are a length, and so become inches.
    return Stream.of(Measure.values())
        .filter(
            measure ->
                measure != Measure.SLOPE
                    && !isCustomary(symbol)
                    && measure.find(symbol).isPresent())
        .min(Comparator.comparing(measure -> !measure.usual().symbol().equals(symbol)))
        .flatMap(
            measure -> {
              double si = measure.find(symbol).orElseThrow().toSi(new BigDecimal(found.group(1)));
              return measure.symbols().stream()
                  .filter(Customary::isCustomary)
                  .findFirst()
                  .flatMap(measure::find)
                  .map(unit -> unit.format(si));
            });
  }

  private static boolean isCustomary(String symbol) {
    return US_SYMBOL.matcher(symbol).matches();
  }
}
