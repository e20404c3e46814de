package org.thalweg.formats.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_LIST = 12;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Words() {}

  /** A short, printable quotation from a file. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(cut) + "'";
  }

  /** The text with a space for each character that a terminal would obey or XML would refuse. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** The first few items, and a count of the rest. */
  public static String list(Collection<String> items) {
    String first =
        items.stream().limit(LONGEST_LIST).map(Words::printable).collect(Collectors.joining(", "));
    return items.size() > LONGEST_LIST
        ? first + " and " + (items.size() - LONGEST_LIST) + " more"
        : first;
  }

  /** Such as "1 pipe" and "1,200 pipes". */
  public static String count(long count, String noun) {
    return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Whether two names differ only in case, outer spaces or the way that accents are encoded. */
  public static boolean same(String one, String other) {
    return composed(one).equalsIgnoreCase(composed(other));
  }

  private static String composed(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }
}
