package org.thalweg.engineering.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.model.io.InputException;

/**
 * The unit and the precision in which one kind of figure is shown. Immutable. Every method takes
 * and gives SI values, but for the two that convert. No text depends on the locale.
 */
public final class Unit {
  /** A whole number, with its thousands grouped. */
  public static final Unit COUNT = new Unit(Symbol.NONE, 0, 0).grouped();

  /** A fall over a length, as a percentage. */
  public static final Unit SLOPE = new Unit(Symbol.PERCENT, 3, 3);

  /** A part of a whole, such as the filling of a pipe, as a percentage. */
  public static final Unit SHARE = new Unit(Symbol.PERCENT, 0, 3);

  /** In place of a number of decimals, for figures that span many powers of ten. */
  static final int FOUR_DIGITS = -1;

  private static final Pattern TYPED = Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+))\\s*(.*)");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final Symbol symbol;
  private final int decimals;
  private final int briefDecimals;
  private final boolean grouped;
  private final boolean symbolFirst;

  Unit(Symbol symbol, int decimals, int briefDecimals) {
    this(symbol, decimals, briefDecimals, false, false);
  }

  private Unit(
      Symbol symbol, int decimals, int briefDecimals, boolean grouped, boolean symbolFirst) {
    this.symbol = symbol;
    this.decimals = decimals;
    this.briefDecimals = briefDecimals;
    this.grouped = grouped;
    this.symbolFirst = symbolFirst;
  }

  /** Whole sums, such as "USD 1,250". The currency may be empty. */
  public static Unit money(String currency) {
    return new Unit(new Symbol(currency, "", 1), 0, 0, true, true);
  }

  /** For figures that are not converted, such as coordinates, counts of people, or kW. */
  public static Unit labelled(String symbol, int decimals) {
    return new Unit(new Symbol(symbol, "", 1), 0, 0).withDecimals(decimals);
  }

  /** The same unit, shown with so many decimals. */
  public Unit withDecimals(int places) {
    if (places < 0) {
      throw new IllegalArgumentException("The number of decimals is negative: " + places);
    }
    return new Unit(symbol, places, places, grouped, symbolFirst);
  }

  /** The same unit, shown with commas between its thousands. */
  public Unit grouped() {
    return new Unit(symbol, decimals, briefDecimals, true, symbolFirst);
  }

  /** Such as "ft/s"; empty for a count. */
  public String symbol() {
    return symbol.text();
  }

  /** How many decimals a table shows. */
  public int decimals() {
    return decimals;
  }

  public double fromSi(double si) {
    return si * symbol.perSi();
  }

  public double toSi(double amount) {
    return amount / symbol.perSi();
  }

  /** A heading for people, such as "Length (ft)". */
  public String heading(String name) {
    return symbol().isEmpty() ? name : name + " (" + symbol() + ")";
  }

  /** The name of a column or key for programs, such as "length_ft". */
  public String key(String name) {
    return symbol.key().isEmpty() ? name : name + "_" + symbol.key();
  }

  /** The figure alone and never grouped, such as "1250.50"; empty if it is unknown. */
  public String plain(double si) {
    return Double.isFinite(si) ? rounded(si, decimals).toPlainString() : "";
  }

  /** The figure alone, for a table whose heading has the unit; empty if it is unknown. */
  public String figure(double si) {
    return Double.isFinite(si) ? digits(rounded(si, decimals)) : "";
  }

  /** The figure and its unit, such as "12.50 ft"; empty if it is unknown. */
  public String format(double si) {
    return Double.isFinite(si) ? withSymbol(figure(si)) : "";
  }

  /** For a sentence: with its unit and no idle zeros, such as "12.5 ft"; "?" if it is unknown. */
  public String brief(double si) {
    String figure = briefFigure(si);
    return symbol.equals(Symbol.PERCENT) ? figure + symbol() : withSymbol(figure);
  }

  /** What {@link #brief} gives, without the unit. */
  public String briefFigure(double si) {
    return Double.isFinite(si) ? digits(rounded(si, briefDecimals).stripTrailingZeros()) : "?";
  }

  /**
   * Reads a figure as a user types it, with a decimal point or comma. It is in this unit, unless it
   * ends in another of the same kind: "8 in" is a diameter in either system.
   *
   * @throws InputException if it is no number, or if its comma could be read in two ways
   */
  public double parse(String typed) throws InputException {
    String text = typed.replace('\u2212', '-').replace('\u00a0', ' ').strip();
    Matcher parts = TYPED.matcher(text);
    if (parts.matches()) {
      String number = parts.group(1);
      String given = parts.group(2).isEmpty() ? symbol() : parts.group(2);
      if (THOUSANDS.matcher(number).matches()) {
        throw new InputException(
            "\"%s\" can be read in two ways. Type %s or %s."
                .formatted(number, number.replace(',', '.'), number.replace(",", "")));
      }
      double amount = Double.parseDouble(number.replace(',', '.'));
      for (Symbol each : symbol.family()) {
        if (each.text().equalsIgnoreCase(given) && Double.isFinite(amount)) {
          return amount / each.perSi();
        }
      }
    }
    String wanted = symbol().isEmpty() ? "a number" : "a number in " + symbol();
    throw new InputException(
        text.isEmpty() ? "Type " + wanted + "." : "\"" + text + "\" is not " + wanted + ".");
  }

  @Override
  public String toString() {
    return symbol();
  }

  private BigDecimal rounded(double si, int places) {
    BigDecimal amount = BigDecimal.valueOf(fromSi(si));
    return places == FOUR_DIGITS
        ? amount.round(new MathContext(4, RoundingMode.HALF_UP))
        : amount.setScale(places, RoundingMode.HALF_UP);
  }

  private String digits(BigDecimal amount) {
    return grouped
        ? String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount)
        : amount.toPlainString();
  }

  private String withSymbol(String figure) {
    return (symbolFirst ? symbol() + " " + figure : figure + " " + symbol()).strip();
  }
}
