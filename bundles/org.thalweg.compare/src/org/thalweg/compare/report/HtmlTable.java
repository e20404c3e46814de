package org.thalweg.compare.report;

import java.util.List;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;

/** The report's table of figures, in as many parts as it takes to fit the page. */
record HtmlTable(Comparison comparison, Html html) {
  void write() {
    for (List<Appraisal> page : Columns.pages(comparison)) {
      html.open("table class='figures'");
      header(page);
      for (Measure.Group group : Measure.Group.values()) {
        List<Measure> measures = Columns.measures(comparison, group);
        if (!measures.isEmpty()) {
          html.open("tbody").open("tr class='group'");
          html.element("th colspan='" + 2 * page.size() + "'", Columns.title(comparison, group))
              .close("tr");
          measures.forEach(measure -> row(measure, page));
          html.close("tbody");
        }
      }
      html.close("table");
    }
  }

  private void header(List<Appraisal> page) {
    html.raw("<colgroup><col class='titles'/><col class='baseline'/></colgroup>");
    html.open("thead").open("tr").element("td", "");
    for (Appraisal plan : page) {
      int number = Columns.number(comparison, plan);
      html.open("th scope='col' colspan='" + (plan == comparison.baseline() ? 1 : 2) + "'");
      html.open("a href='#plan-" + number + "'").plan(number, plan.name()).close("a");
      html.element("small", String.join(", ", Columns.marks(comparison, plan)));
      if (!comparison.costsAreComparable()) {
        String upkeep = Columns.countsUpkeep(comparison) ? ", upkeep " + plan.upkeepTerms() : "";
        html.element("small", plan.rulesTitle() + upkeep);
      }
      html.close("th");
    }
    html.close("tr").close("thead");
  }

  private void row(Measure measure, List<Appraisal> page) {
    html.open(measure.isSum() ? "tr class='sum'" : "tr").element("th scope='row'", measure.label());
    for (Appraisal plan : page) {
      html.element("td class='value'", measure.format(measure.of(plan)));
      if (plan != comparison.baseline()) {
        String change = comparison.describeDifference(measure, plan);
        html.element(
            "td class='change" + verdict(measure, change) + "'",
            change.equals("0") ? "" : change.replace('-', '\u2212'));
      }
    }
    html.close("tr");
  }

  /** Only of money and of broken rules is less plainly better. */
  private static String verdict(Measure measure, String change) {
    if (measure.group() != Measure.Group.COST && measure != Measure.RULES_BROKEN) {
      return "";
    }
    return change.startsWith("-") ? " better" : change.startsWith("+") ? " worse" : "";
  }
}
