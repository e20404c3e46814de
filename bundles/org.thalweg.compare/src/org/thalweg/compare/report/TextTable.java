package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.text.Words;

/** A comparison for a terminal: a numbered list of the plans, then their figures in columns. */
public final class TextTable {
  private TextTable() {}

  public static String of(Comparison comparison) {
    StringBuilder text = new StringBuilder();
    for (Appraisal plan : comparison.plans()) {
      List<String> facts = new ArrayList<>(List.of(plan.plan().alternative().getId()));
      if (Columns.fromSeveralFiles(comparison)) {
        facts.add(0, plan.plan().source());
      }
      facts.add(plan.rulesTitle());
      facts.addAll(Columns.marks(comparison, plan));
      String line =
          "#%s  %s [%s]"
              .formatted(Columns.number(comparison, plan), plan.name(), String.join(", ", facts));
      text.append(Words.printable(line)).append('\n');
    }
    for (List<Appraisal> page : Columns.pages(comparison)) {
      text.append('\n');
      align(rows(comparison, page), text);
    }
    comparison
        .notes()
        .forEach(note -> text.append('\n').append(Words.printable(note)).append('\n'));
    return text.toString();
  }

  private static List<List<String>> rows(Comparison comparison, List<Appraisal> page) {
    List<String> header = new ArrayList<>(List.of(""));
    for (Appraisal plan : page) {
      header.add("#" + Columns.number(comparison, plan));
      if (plan != comparison.baseline()) {
        header.add("change");
      }
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Measure.Group group : Measure.Group.values()) {
      List<Measure> measures = Columns.measures(comparison, group);
      if (!measures.isEmpty()) {
        rows.add(List.of(Columns.title(comparison, group)));
      }
      for (Measure measure : measures) {
        List<String> row = new ArrayList<>(List.of("  " + measure.label()));
        for (Appraisal plan : page) {
          row.add(measure.format(measure.of(plan)));
          if (plan != comparison.baseline()) {
            row.add(comparison.describeDifference(measure, plan));
          }
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private static void align(List<List<String>> rows, StringBuilder text) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        line.append(i == 0 ? row.get(i) + gap : "  " + gap + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }
}
