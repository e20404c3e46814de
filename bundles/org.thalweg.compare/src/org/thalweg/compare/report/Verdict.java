package org.thalweg.compare.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.text.Numbers;

/** The sentence that a report opens with: which plan costs least, where that can fairly be said. */
final class Verdict {
  private Verdict() {}

  static Optional<String> of(Comparison comparison) {
    if (comparison.plans().size() < 2 || !comparison.warnings().isEmpty()) {
      return Optional.empty();
    }
    Measure cost = Columns.bottomLine(comparison);
    List<Appraisal> legal =
        comparison.plans().stream().filter(plan -> plan.breaches().isEmpty()).toList();
    if (legal.isEmpty()) {
      return Optional.of("None of the alternatives meets the rules.");
    }
    Appraisal best =
        legal.stream()
            .min(
                Comparator.<Appraisal>comparingLong(plan -> Math.round(cost.of(plan)))
                    .thenComparing(plan -> plan != comparison.baseline()))
            .orElseThrow();
    String lowest =
        "%s %s (\u201c%s\u201d) has the lowest %s: %s"
            .formatted(
                legal.size() == comparison.plans().size()
                    ? "Alternative"
                    : "Of those that meet the rules, alternative",
                Columns.number(comparison, best),
                best.name(),
                cost.title().toLowerCase(Locale.ROOT),
                best.money(cost.of(best)));
    long more = Math.round(cost.of(best)) - Math.round(cost.of(comparison.baseline()));
    double share = Math.abs(more) / cost.of(comparison.baseline());
    if (best == comparison.baseline() || !Double.isFinite(share)) {
      return Optional.of(lowest + ".");
    }
    return Optional.of(
        "%s, which is %s (%s%%) %s than the baseline."
            .formatted(
                lowest,
                cost.format(Math.abs(more)),
                Numbers.fixed(100 * share, share < 0.001 ? 2 : 1),
                more < 0 ? "less" : "more"));
  }
}
