package org.thalweg.formats.swmm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.thalweg.formats.text.Numbers;

/** Collects the lines of an input file in any order, and sets them out in columns. */
final class InpText {
  /** In a node's tag, this comes before the ground level, for which an outfall has no field. */
  static final String GROUND_TAG = "ground=";

  /** In the title, this comes before the coordinate system, for which SWMM has no field. */
  static final String CRS_NOTE = "Coordinates: ";

  private static final int FIRST_COLUMN = 20;
  private static final int COLUMN = 13;
  private static final int LENGTH_DECIMALS = 5;
  private static final int FLOW_DECIMALS = 9;

  private final Map<Section, List<List<String>>> sections = new EnumMap<>(Section.class);
  private final FlowUnit unit;

  InpText(FlowUnit unit) {
    this.unit = unit;
  }

  FlowUnit unit() {
    return unit;
  }

  void add(Section section, String... words) {
    sections.computeIfAbsent(section, absent -> new ArrayList<>()).add(List.of(words));
  }

  String length(double metres) {
    return Numbers.brief(metres / unit.length.metres(), LENGTH_DECIMALS);
  }

  String flow(double cubicMetresASecond) {
    return Numbers.brief(cubicMetresASecond / unit.cubicMetresASecond, FLOW_DECIMALS);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (section, lines) -> {
          text.append('[').append(section).append("]\n");
          if (!section.heads().isEmpty()) {
            append(text, section.heads());
          }
          lines.forEach(words -> append(text, words));
          text.append('\n');
        });
    return text.toString();
  }

  private static void append(StringBuilder text, List<String> words) {
    int stop = text.length() + FIRST_COLUMN;
    text.append(words.get(0));
    for (String word : words.subList(1, words.size())) {
      text.append(" ".repeat(Math.max(1, stop - text.length()))).append(word);
      stop += COLUMN;
    }
    text.append('\n');
  }
}
