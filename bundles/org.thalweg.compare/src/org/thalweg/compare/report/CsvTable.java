package org.thalweg.compare.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.csv.Table;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;

/** A comparison as CSV: a row for each plan, with its figures and then their differences. */
public final class CsvTable {
  private CsvTable() {}

  public static String of(Comparison comparison) {
    List<Measure> measures = comparison.measures();
    List<String> header =
        new ArrayList<>(
            List.of(
                "name", "file", "id", "baseline", "rules", "currency", "upkeep_terms", "state"));
    measures.forEach(measure -> header.add(measure.key()));
    measures.forEach(measure -> header.add(measure.key() + "_difference"));
    Table table = new Table(header.toArray(String[]::new));
    for (Appraisal plan : comparison.plans()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  plan.name(),
                  plan.plan().source(),
                  plan.plan().alternative().getId(),
                  Boolean.toString(plan == comparison.baseline()),
                  plan.rules().id(),
                  plan.rules().currency(),
                  plan.upkeepTerms(),
                  String.join("; ", plan.marks())));
      measures.forEach(measure -> row.add(Numbers.fixed(measure.of(plan), measure.decimalsKept())));
      measures.forEach(
          measure ->
              row.add(Numbers.fixed(comparison.difference(measure, plan), measure.decimalsKept())));
      table.add(row.stream().map(Words::printable).toArray(String[]::new));
    }
    StringWriter text = new StringWriter();
    try {
      table.withTwins(comparison.units()).print(text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
