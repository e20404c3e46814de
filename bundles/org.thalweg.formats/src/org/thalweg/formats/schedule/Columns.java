package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;

/**
 * Builds a schedule that has a row for each pipe or manhole, column by column.
 *
 * @param <T> what a row is about
 */
final class Columns<T extends EObject> {
  private final List<T> subjects;
  private final List<String> headings = new ArrayList<>();
  private final List<List<Cell>> columns = new ArrayList<>();

  Columns(List<T> subjects) {
    this.subjects = subjects;
  }

  void add(String heading, Function<T, Cell> cell) {
    headings.add(heading);
    columns.add(subjects.stream().map(cell).toList());
  }

  void text(String heading, Function<T, String> words) {
    add(heading, subject -> Cell.text(words.apply(subject)));
  }

  void figure(String name, Unit unit, ToDoubleFunction<T> si) {
    add(unit.heading(name), subject -> Cell.of(unit, si.applyAsDouble(subject)));
  }

  /** A column that is left out if no row has a figure other than 0. */
  void figureIfAny(String name, Unit unit, ToDoubleFunction<T> si) {
    if (subjects.stream().mapToDouble(si).anyMatch(value -> Math.abs(value) > 0)) {
      figure(name, unit, si);
    }
  }

  /** Ends with a column of remarks, to which the checker's findings are added. */
  Schedule finish(
      String title, CheckedPlan plan, Function<T, List<String>> remarks, List<String> notes) {
    Map<EObject, List<Finding>> found = new HashMap<>();
    for (Finding finding : plan.findings()) {
      finding.subjects().stream()
          .limit(1)
          .forEach(chief -> found.computeIfAbsent(chief, any -> new ArrayList<>()).add(finding));
    }
    text(
        "Remarks",
        subject ->
            Stream.concat(
                    remarks.apply(subject).stream(),
                    found.getOrDefault(subject, List.of()).stream()
                        .map(
                            finding ->
                                (finding.isError() ? "Breaks: " : "Warning: ")
                                    + finding.rule().title()))
                .distinct()
                .collect(Collectors.joining("; ")));
    List<Row> rows = new ArrayList<>();
    for (T subject : subjects) {
      int index = rows.size();
      boolean broken = found.getOrDefault(subject, List.of()).stream().anyMatch(Finding::isError);
      rows.add(
          new Row(
              broken ? Tone.FAULT : Tone.PLAIN,
              columns.stream().map(column -> column.get(index)).toList()));
    }
    return new Schedule(title, headings, rows, notes);
  }
}
