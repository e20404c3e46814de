package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.engineering.check.Finding;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.ShownSetting;
import org.thalweg.planning.run.Stage;

/** The report's record of how each plan was made, and of the rules that it breaks. */
record Provenance(Comparison comparison, Html html) {
  private static final int MOST_BREACHES = 10;

  void write(Appraisal plan) {
    Alternative alternative = plan.plan().alternative();
    html.open("section class='keep'").open("h3");
    html.plan(Columns.number(comparison, plan), plan.name()).close("h3").open("dl");
    entry("Notes", alternative.getNotes().lines().toList());
    String source = plan.plan().source();
    entry("Source", List.of((source.isEmpty() ? "" : source + ", ") + alternative.getId()));
    entry("Made under", List.of("The " + plan.ownRulesTitle()));
    entry("Outfalls", outfalls(plan.plan().site(), alternative));
    entry("Settings", settings(alternative));
    entry("Since then", List.of(alternative.isEdited() ? "Edited by hand" : "Not edited"));
    entry("Check", verdict(plan));
    html.close("dl").close("section");
  }

  private void entry(String term, List<String> lines) {
    if (!lines.isEmpty()) {
      html.element("dt", term).open("dd");
      lines.forEach(line -> html.element("p", line));
      html.close("dd");
    }
  }

  private static List<String> outfalls(Site site, Alternative alternative) {
    return alternative.getLayout().getManholes().stream()
        .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
        .map(outfall -> outfall.getId() + " at " + place(site, outfall))
        .toList();
  }

  /** In the site's own coordinates, or in its plane if those cannot be had. */
  private static String place(Site site, Manhole outfall) {
    try {
      SiteFrame frame = SiteFrame.of(site).planar();
      return place(frame.toOwn(outfall.getX(), outfall.getY()), frame.unit(), frame.crs());
    } catch (InputException unknownSystem) {
      return place(
          new Coordinate(outfall.getX(), outfall.getY()),
          LengthUnit.METRE,
          Optional.ofNullable(site.getCrs()));
    }
  }

  private static String place(Coordinate at, LengthUnit unit, Optional<String> crs) {
    return "%s E, %s N (%s%s)"
        .formatted(
            Numbers.fixed(at.x, 1),
            Numbers.fixed(at.y, 1),
            unit.symbol(),
            crs.map(code -> ", " + code).orElse(""));
  }

  private List<String> settings(Alternative alternative) {
    return alternative.getSettings().isEmpty()
        ? List.of()
        : List.of(
            alternative.getSettings().stream()
                .map(this::describe)
                .collect(Collectors.joining("; ")));
  }

  private String describe(Map.Entry<String, String> setting) {
    String title = String.valueOf(setting.getKey());
    for (Stage<?> stage : Stage.ALL) {
      title = title.equals(stage.option()) ? stage.title() : title;
    }
    String value = String.valueOf(setting.getValue());
    return ShownSetting.general(title, comparison.units())
        .map(general -> general.name() + ": " + general.shown(value))
        .orElse(title + ": " + value);
  }

  private List<String> verdict(Appraisal plan) {
    List<Finding> breaches = plan.breaches();
    String rules =
        " the %s, with manholes at most %s apart"
            .formatted(
                plan.rulesTitle(), comparison.units().length().brief(plan.rules().maxSpacing()));
    if (breaches.isEmpty()) {
      return List.of("Meets" + rules);
    }
    List<String> lines = new ArrayList<>();
    lines.add("Breaks" + rules + ", in " + Words.count(breaches.size(), "place") + ":");
    breaches.stream().limit(MOST_BREACHES).forEach(breach -> lines.add(breach.message()));
    if (breaches.size() > MOST_BREACHES) {
      lines.add("And " + Numbers.grouped(breaches.size() - MOST_BREACHES) + " more.");
    }
    return lines;
  }
}
