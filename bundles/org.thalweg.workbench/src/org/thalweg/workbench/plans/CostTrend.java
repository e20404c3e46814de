package org.thalweg.workbench.plans;

import java.util.Locale;
import java.util.Optional;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;

/** The cost of the alternative that is shown, and how its last new design changed that. */
final class CostTrend {
  private final PlanDocument document;
  private String alternative = "";
  private Optional<Design> settled = Optional.empty();
  private long change;

  CostTrend(PlanDocument document) {
    this.document = document;
    update();
  }

  void update() {
    String shown = document.alternative().map(Alternative::getId).orElse("");
    if (!shown.equals(alternative)) {
      alternative = shown;
      settled = Optional.empty();
      change = 0;
    }
    Optional<Design> fresh = design().filter(design -> !design.isStale());
    if (fresh.isPresent() && !fresh.equals(settled)) {
      change = rounded(fresh.get()) - rounded(settled.orElse(fresh.get()));
      settled = fresh;
    }
  }

  String text() {
    return design()
        .map(design -> "Cost " + document.money().format(design.getCost()) + remark(design))
        .orElse("No design");
  }

  private String remark(Design design) {
    if (design.isStale()) {
      return " (⚠ stale)";
    }
    return change == 0 ? "" : String.format(Locale.ROOT, " (%+,d)", change).replace('-', '−');
  }

  private Optional<Design> design() {
    return document.alternative().flatMap(shown -> Optional.ofNullable(shown.getDesign()));
  }

  private static long rounded(Design design) {
    return Math.round(design.getCost());
  }
}
