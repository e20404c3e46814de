package org.thalweg.engineering.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A number with its unit, within what is possible for a sewer.
 *
 * @param ranges more than one if it may be, say, by area or by length
 * @param words those that stand for a number, such as "none"
 */
record Quantity(List<Range> ranges, Map<String, Double> words) implements Kind {
  private static final Pattern GRADIENT = Pattern.compile("(?i)1 ?(?::|in) ?(\\d.*)");
  private static final double ROUNDING = 1e-9;

  /** The bounds are in the measure's usual unit. */
  record Range(Measure measure, double least, double greatest) {
    boolean holds(double si) {
      double usual = si / measure.usual().size();
      return usual >= least * (1 - ROUNDING) && usual <= greatest * (1 + ROUNDING);
    }

    String describe(Measure.Unit unit) {
      double size = measure.usual().size();
      return unit.format(least * size) + " to " + unit.format(greatest * size);
    }
  }

  static Quantity of(Measure measure, double least, double greatest) {
    return new Quantity(List.of(new Range(measure, least, greatest)), Map.of());
  }

  Quantity or(Measure measure, double least, double greatest) {
    Range other = new Range(measure, least, greatest);
    return new Quantity(Stream.concat(ranges.stream(), Stream.of(other)).toList(), words);
  }

  Quantity or(String word, double si) {
    Map<String, Double> more = new TreeMap<>(words);
    more.put(word, si);
    return new Quantity(ranges, more);
  }

  @Override
  public Value parse(String text, String unit, boolean amongCommas) throws BadValue {
    String word = Spelling.plain(text);
    Measure first = ranges.get(0).measure;
    if (words.containsKey(word)) {
      return new Value(text, words.get(word), first, word);
    }
    Matcher gradient = GRADIENT.matcher(text);
    if (first == Measure.SLOPE && gradient.matches()) {
      Numeral run = Numeral.parse(gradient.group(1), amongCommas);
      double slope = run.unit().isEmpty() ? 1 / run.amount().doubleValue() : Double.NaN;
      return within(ranges.get(0), first.usual(), text, slope);
    }
    if (text.matches("\\p{L}+")) {
      throw new BadValue(Spelling.quote(text) + " is not a number. Give " + describe() + ".");
    }
    Numeral numeral = Numeral.parse(text, amongCommas);
    return numeral.unit().isEmpty()
        ? measured((text + " " + unit).strip(), numeral.amount(), unit)
        : measured(text, numeral.amount(), numeral.unit());
  }

  @Override
  public String describe() {
    List<String> forms = new ArrayList<>();
    ranges.forEach(range -> forms.add(range.describe(range.measure.usual())));
    forms.addAll(words.keySet());
    return forms.stream().collect(Collectors.joining(", or "));
  }

  List<String> symbols() {
    return ranges.stream().flatMap(range -> range.measure.symbols().stream()).toList();
  }

  /** Refuses a unit that no value could have. */
  void requireUnit(String symbol) throws BadValue {
    if (ranges.stream().allMatch(range -> range.measure.find(symbol).isEmpty())) {
      throw wrongUnit(symbol);
    }
  }

  private Value measured(String text, BigDecimal amount, String symbol) throws BadValue {
    for (Range range : ranges) {
      Optional<Measure.Unit> unit =
          symbol.isEmpty() && amount.signum() == 0
              ? Optional.of(range.measure.usual())
              : range.measure.find(symbol);
      if (unit.isPresent()) {
        return within(range, unit.get(), text, unit.get().toSi(amount));
      }
    }
    throw symbol.isEmpty()
        ? new BadValue(
            Spelling.quote(text) + " has no unit. Add " + Spelling.either(symbols()) + ".")
        : wrongUnit(symbol);
  }

  private BadValue wrongUnit(String symbol) {
    return new BadValue(
        Spelling.quote(symbol)
            + " is not its unit. "
            + (symbols().isEmpty()
                ? "Give a plain number."
                : "Use " + Spelling.either(symbols()) + "."));
  }

  private static Value within(Range range, Measure.Unit unit, String text, double si)
      throws BadValue {
    if (!range.holds(si)) {
      throw new BadValue(
          Spelling.quote(text) + " is not possible. Give " + range.describe(unit) + ".");
    }
    return new Value(text, si, range.measure, "");
  }
}
