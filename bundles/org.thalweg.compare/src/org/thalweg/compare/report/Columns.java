package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;

/** How the tables that people read lay out a comparison. */
final class Columns {
  /** So many plans fit beside the baseline on a page or a terminal. */
  private static final int BESIDE_BASELINE = 3;

  private Columns() {}

  /** The number by which tables, charts and maps refer to a plan. */
  static int number(Comparison comparison, Appraisal plan) {
    return comparison.plans().indexOf(plan) + 1;
  }

  static List<Appraisal> others(Comparison comparison) {
    return comparison.plans().stream().filter(plan -> plan != comparison.baseline()).toList();
  }

  /** The plans in sets that fit side by side, each led by the baseline. */
  static List<List<Appraisal>> pages(Comparison comparison) {
    List<Appraisal> others = others(comparison);
    List<List<Appraisal>> pages = new ArrayList<>();
    for (int first = 0; first == 0 || first < others.size(); first += BESIDE_BASELINE) {
      List<Appraisal> page = new ArrayList<>(List.of(comparison.baseline()));
      page.addAll(others.subList(first, Math.min(others.size(), first + BESIDE_BASELINE)));
      pages.add(page);
    }
    return pages;
  }

  /** The rows of a section, without upkeep and the total where no plan counts upkeep. */
  static List<Measure> measures(Comparison comparison, Measure.Group group) {
    return comparison.measures().stream()
        .filter(measure -> measure.group() == group)
        .filter(
            measure ->
                countsUpkeep(comparison)
                    || !List.of(Measure.UPKEEP, Measure.TOTAL_COST).contains(measure))
        .toList();
  }

  /** The heading of a section, with the currency where all the plans state the same one. */
  static String title(Comparison comparison, Measure.Group group) {
    return group == Measure.Group.COST ? comparison.money().heading(group.title()) : group.title();
  }

  static boolean countsUpkeep(Comparison comparison) {
    return comparison.plans().stream().anyMatch(plan -> plan.rules().upkeepYears() > 0);
  }

  /** The sum that the plans are ranked by. */
  static Measure bottomLine(Comparison comparison) {
    return countsUpkeep(comparison) ? Measure.TOTAL_COST : Measure.CAPITAL_COST;
  }

  static boolean fromSeveralFiles(Comparison comparison) {
    return comparison.plans().stream().map(plan -> plan.plan().source()).distinct().count() > 1;
  }

  static List<String> marks(Comparison comparison, Appraisal plan) {
    List<String> marks = new ArrayList<>();
    if (plan == comparison.baseline()) {
      marks.add("baseline");
    }
    marks.addAll(plan.marks());
    if (plan.isDesigned() && !plan.breaches().isEmpty()) {
      marks.add("breaks the rules");
    }
    return marks;
  }
}
