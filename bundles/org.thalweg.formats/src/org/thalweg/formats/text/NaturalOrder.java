package org.thalweg.formats.text;

/** Orders ids as people do: MH2 before MH10, whatever the case. */
public final class NaturalOrder {
  private NaturalOrder() {}

  public static int compare(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      int oneEnd = endOfDigits(one, i);
      int otherEnd = endOfDigits(other, j);
      int order;
      if (oneEnd > i && otherEnd > j) {
        order = compareNumbers(one.substring(i, oneEnd), other.substring(j, otherEnd));
        i = oneEnd;
        j = otherEnd;
      } else {
        order = Character.toLowerCase(one.charAt(i++)) - Character.toLowerCase(other.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    int rest = (one.length() - i) - (other.length() - j);
    return rest != 0 ? rest : one.compareTo(other);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  // By padding, since an id may hold more digits than a long does.
  private static int compareNumbers(String one, String other) {
    int width = Math.max(one.length(), other.length());
    return ("0".repeat(width - one.length()) + one)
        .compareTo("0".repeat(width - other.length()) + other);
  }
}
