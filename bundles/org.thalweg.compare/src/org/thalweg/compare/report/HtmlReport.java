package org.thalweg.compare.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.save.Exporters;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Site;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/**
 * A comparison as one page to send or to print: the table, the charts, the maps and the
 * differences. It has no script, and refers to nothing outside itself. It reads the plans, which
 * must not have changed since the comparison was made.
 */
public final class HtmlReport {
  /** The width of the text, in the units of the drawings. */
  static final double WIDTH = 900;

  /** Plans that all go as deep as the rules allow differ by less, in metres, at their deepest. */
  private static final double TELLING_DEPTH = 0.25;

  private final Comparison comparison;
  private final Site site;
  private final MapFrame frame;
  private final Html html = new Html();

  private HtmlReport(Comparison comparison) {
    this.comparison = comparison;
    site = comparison.baseline().plan().site();
    frame =
        new MapFrame(comparison.plans().stream().map(Appraisal::plan).toList(), comparison.units());
  }

  public static String of(Comparison comparison) {
    return new HtmlReport(comparison).page();
  }

  public static void write(Comparison comparison, Path file) throws InputException {
    byte[] page = of(comparison).getBytes(StandardCharsets.UTF_8);
    try {
      AtomicFile.write(file, out -> out.write(page));
    } catch (IOException fault) {
      throw Exporters.unwritable(file, fault);
    }
  }

  private String page() {
    String place = site.getName().isBlank() ? "Sewer plan" : site.getName();
    html.raw("<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'/>\n");
    html.raw("<meta name='viewport' content='width=device-width, initial-scale=1'/>\n");
    html.element("title", place + ": comparison of alternatives");
    html.open("style").raw(styleSheet()).close("style").close("head");
    html.open(frame.isCrowded() ? "body class='crowded'" : "body");
    html.open("div class='definitions'").raw(frame.definitions()).close("div");
    html.element("h1", place);
    html.element(
        "p class='subtitle'",
        "Comparison of " + Words.count(comparison.plans().size(), "sewer alternative"));
    Verdict.of(comparison).ifPresent(verdict -> html.element("p class='verdict'", verdict));
    html.list("warnings", comparison.warnings());
    figures();
    charts();
    plans();
    differences();
    html.element("h2", "How each was made");
    comparison.plans().forEach(new Provenance(comparison, html)::write);
    html.element("footer", "Made with Thalweg on " + LocalDate.now() + ".");
    return html.close("body").close("html").finish();
  }

  private void figures() {
    html.element("h2", "Figures");
    new HtmlTable(comparison, html).write();
    List<String> notes = new ArrayList<>();
    if (comparison.plans().size() > 1) {
      notes.add("The signed figures are differences from the baseline.");
    }
    if (comparison.costsAreComparable()) {
      Appraisal baseline = comparison.baseline();
      String currency = baseline.rules().currency();
      notes.add(
          "Prices are those of the %s%s."
              .formatted(baseline.rulesTitle(), currency.isEmpty() ? "" : ", in " + currency));
      notes.add(
          Columns.countsUpkeep(comparison)
              ? "Upkeep is maintenance and pumping energy for " + baseline.upkeepTerms() + "."
              : "Upkeep is not counted.");
    }
    notes.add("Pumping is the cost of building the lift stations. Depths are to the invert.");
    notes.add("Each figure is rounded by itself.");
    notes.addAll(comparison.notes());
    html.element("p class='note'", String.join(" ", notes));
  }

  private void charts() {
    html.element("h2", "Cost by part");
    if (!comparison.costsAreComparable()) {
      html.list("warnings", List.of("These bars are not priced alike, and do not rank the plans."));
    }
    new CostChart(comparison).write(html);
    List<Appraisal> plotted = TradeOffPlot.plotted(comparison);
    if (plotted.size() < 2) {
      return;
    }
    Measure depth =
        spread(Measure.GREATEST_DEPTH, plotted) > TELLING_DEPTH
            ? Measure.GREATEST_DEPTH
            : Measure.MEAN_DEPTH;
    Measure count =
        spread(Measure.LIFT_STATIONS, plotted) > 0 ? Measure.LIFT_STATIONS : Measure.MANHOLES;
    html.open("section class='keep'").element("h2", "Trade-offs").open("div class='pair'");
    for (Measure across : List.of(depth, count)) {
      html.open("figure").raw(new TradeOffPlot(comparison, across).draw()).close("figure");
    }
    String note =
        "Lower and further left is better; the axes need not start at zero."
            + " A filled point is an alternative that no other beats on both counts.";
    if (plotted.stream().anyMatch(plan -> !plan.breaches().isEmpty())) {
      note += " A red one breaks the rules.";
    }
    if (plotted.size() < comparison.plans().size()) {
      note += " Those without a design, or priced unlike the baseline, are left out.";
    }
    html.close("div").element("p class='note'", note).close("section");
  }

  private void plans() {
    PlanMaps maps = new PlanMaps(comparison, frame);
    html.element("h2", "Plans");
    maps.writeLegend(html);
    html.open("div class='pair maps plans'");
    for (Appraisal plan : comparison.plans()) {
      int number = Columns.number(comparison, plan);
      html.open("figure id='plan-" + number + "'").open("figcaption").plan(number, plan.name());
      html.text(" ").element("small", String.join(", ", Columns.marks(comparison, plan)));
      html.close("figcaption").open("div class='map'").raw(maps.draw(plan.plan()));
      html.close("div").close("figure");
    }
    html.close("div").element("p class='note'", "All the maps in this report have one scale.");
  }

  private void differences() {
    List<Appraisal> others = Columns.others(comparison);
    if (others.isEmpty()) {
      return;
    }
    html.element("h2", "Differences from the baseline");
    for (Appraisal plan : others) {
      html.open("section class='keep'").open("h3");
      html.plan(Columns.number(comparison, plan), plan.name()).close("h3");
      new ChangeMaps(frame, comparison.baseline().plan(), plan.plan(), comparison.units())
          .write(html);
      html.close("section");
    }
  }

  private static double spread(Measure measure, List<Appraisal> plans) {
    DoubleSummaryStatistics values = plans.stream().mapToDouble(measure::of).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static String styleSheet() {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException damagedBundle) {
      throw new UncheckedIOException(damagedBundle);
    }
  }
}
