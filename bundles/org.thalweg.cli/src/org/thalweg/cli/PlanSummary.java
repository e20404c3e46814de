package org.thalweg.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.cli.rules.Assumed;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.check.Rule;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.loads.SiteLoads;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.obstacles.ObstacleReader;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.RepairKind;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlanResult;

/** The few lines that tell the user what a run made. summary.json has the whole of each list. */
record PlanSummary(Site site, PlanResult result, RuleSet rules, Assumed assumed) {
  private static final int MOST_FINDINGS = 10;

  /** One sentence on what the survey mended, if anything. */
  static Optional<String> repairs(Site site) {
    Map<RepairKind, Long> counts = new TreeMap<>();
    site.getNeighborhood()
        .getRepairs()
        .forEach(repair -> counts.merge(repair.getKind(), 1L, (count, one) -> count + one));
    List<String> parts =
        counts.entrySet().stream()
            .map(count -> describe(count.getKey(), count.getValue()))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            site.getDrawing().getSource()
                + ": the survey "
                + String.join(", ", parts)
                + ". summary.json says where.");
  }

  void print(Path folder, Path file, PrintWriter out, PrintWriter err) {
    List<Finding> findings = result.findings();
    // A narrow street is the cause of many errors, which must not crowd it out.
    findings.stream()
        .sorted(Comparator.comparing(finding -> finding.rule() != Rule.NARROW_STREET))
        .limit(MOST_FINDINGS)
        .forEach(finding -> err.println(CheckCommand.describe(finding)));
    if (findings.size() > MOST_FINDINGS) {
      err.println("summary.json lists " + (findings.size() - MOST_FINDINGS) + " more findings.");
    }
    result.failure().ifPresent(failure -> Failures.error(failure, err));
    result.alternative().ifPresent(plan -> print(plan, folder, file, out));
    result.alternative().ifPresent(plan -> printAll(plan, out));
  }

  private void print(Alternative plan, Path folder, Path file, PrintWriter out) {
    Layout layout = plan.getLayout();
    Design design = plan.getDesign();
    String verdict =
        design == null
            ? "a layout, but no design that meets"
            : result.isLegal() ? "a plan that meets" : "a plan that BREAKS";
    String system = plan.getAround() == null ? "" : ", second system (" + plan.getId() + ")";
    out.println(site.getName() + system + ": " + verdict + " " + RuleSource.of(plan).phrase());
    printSite(out);
    long outfalls =
        layout.getManholes().stream()
            .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
            .count();
    row(
        out,
        "Manholes",
        Numbers.grouped(layout.getManholes().size())
            + ", with "
            + Words.count(outfalls, "outfall")
            + (design == null
                ? ""
                : " and " + Words.count(design.getLiftStations().size(), "lift station")));
    row(
        out,
        "Pipes",
        Numbers.length(layout.getPipes().stream().mapToDouble(Network::length).sum(), rules.units())
            + (design == null ? "" : sizes(design))
            + ", with "
            + Words.count(layout.getCuts().size(), "cut"));
    if (!layout.getUnserved().isEmpty()) {
      row(
          out,
          "Unserved",
          Words.count(layout.getUnserved().size(), "street")
              + ", "
              + Numbers.distance(
                  layout.getUnserved().stream()
                      .mapToDouble(street -> street.getCentreline().getLength())
                      .sum(),
                  rules.units())
              + " in all; see the drawing and summary.json");
    }
    if (design != null) {
      Quantities totals = Quantities.of(plan, rules);
      if (totals.dropStructures() > 0) {
        row(out, "Drops", Words.count(totals.dropStructures(), "drop structure"));
      }
      double pumped = totals.forceMainLength();
      if (pumped > 0) {
        row(out, "Pumped", Numbers.length(pumped, rules.units()) + " of the pipes are force mains");
      }
      row(out, "Cost", Unit.money(rules.currency()).format(design.getCost()));
      if (rules.upkeepYears() > 0) {
        row(out, "Upkeep", UpkeepOptions.describe(design.getUpkeep(), rules));
      }
    }
    SiteLoads.layers(site, rules.system())
        .forEach(layer -> row(out, "Loads", LoadWords.describe(layer, rules.units())));
    assumed.brief().ifPresent(text -> row(out, "Assumed", text));
    row(out, "Drawing", folder.resolve("plan.svg").toString());
    row(out, "Plan", file.toString());
  }

  private void printSite(PrintWriter out) {
    Neighborhood streets = site.getNeighborhood();
    row(
        out,
        "Streets",
        Words.count(streets.getRoads().size(), "road")
            + ", "
            + Words.count(streets.getIntersections().size(), "intersection")
            + (site.getCrs() == null ? "" : ", in " + site.getCrs()));
    if (!site.getObstacles().isEmpty()) {
      row(out, "Obstacles", ObstacleReader.describe(site.getObstacles()));
    }
  }

  private void printAll(Alternative plan, PrintWriter out) {
    if (!result.others().isEmpty()) {
      out.println();
      out.println(SweepSummary.HEADER);
      site.getAlternatives().forEach(each -> out.println(SweepSummary.row(each, rules)));
      out.println(whichIsDrawn(plan));
    }
  }

  static String whichIsDrawn(Alternative plan) {
    return "The drawing and tables are of "
        + plan.getId()
        + ". For another, use 'thalweg export --alternative ID'.";
  }

  private String sizes(Design design) {
    Unit unit = rules.units().diameter();
    DoubleSummaryStatistics sizes =
        design.getPipes().stream().mapToDouble(PipeDesign::getDiameter).summaryStatistics();
    if (sizes.getCount() == 0) {
      return "";
    }
    return " of "
        + (sizes.getMin() < sizes.getMax() ? unit.figure(sizes.getMin()) + " to " : "")
        + unit.format(sizes.getMax());
  }

  private static void row(PrintWriter out, String name, String value) {
    out.println(String.format(Locale.ROOT, "  %-9s %s", name, value));
  }

  private static String describe(RepairKind kind, long count) {
    return switch (kind) {
      case GAP -> "bridged " + Words.count(count, "gap");
      case DOUBLE -> "dropped " + Words.count(count, "double");
      case OPEN_END -> "closed " + Words.count(count, "open road end");
      case INVALID_POLYGON -> "mended " + Words.count(count, "invalid polygon");
      case STRAY -> "left out " + Words.count(count, "stray piece");
    };
  }
}
