package org.thalweg.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.labels.Captions;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.LevelGround;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** What the side panel says. */
record TitleBlock(
    Site site, SiteFrame frame, Alternative alternative, PipeSizes sizes, Sheet sheet) {
  private static final double NOTE_SIZE = 9;

  static String title(Site site) {
    return site.getName().isBlank() ? "Sewer plan" : site.getName();
  }

  void draw(Svg svg, OptionalDouble contourInterval, int unlabelled) {
    Envelope map = sheet.map();
    svg.rectangle(
        new Envelope(
            map.getMaxX(),
            map.getMaxX() + Sheet.PANEL_WIDTH * sheet.magnification(),
            map.getMinY(),
            map.getMaxY()),
        Style.FRAME);
    svg.open(
        "title-block",
        Style.INK
            + " transform='translate("
            + Svg.number(map.getMaxX())
            + " "
            + Svg.number(map.getMinY())
            + ") scale("
            + Svg.number(sheet.magnification())
            + ")'");
    Panel panel = new Panel(svg);
    panel.paragraph(title(site), 19, Style.BOLD);
    panel.paragraph(
        "Gravity sewer plan"
            + (alternative.getName().isBlank() ? "" : ": " + alternative.getName()),
        12,
        "");
    figures(panel);
    panel.heading("Scale " + sheet.scale());
    panel.compass(sheet);
    legend(svg, panel, contourInterval);
    notes(panel, unlabelled);
    svg.close();
  }

  private void figures(Panel panel) {
    Layout layout = alternative.getLayout();
    Design design = alternative.getDesign();
    if (design == null || design.isStale()) {
      panel.paragraph(
          design == null
              ? "Layout only: not yet designed."
              : "The layout has changed since it was designed.",
          11,
          Style.BOLD + Style.ALERT);
    }
    panel.heading("Quantities");
    panel.figure("Manholes, with outfalls", Numbers.grouped(layout.getManholes().size()));
    panel.figure("Pipes", Numbers.grouped(layout.getPipes().size()));
    panel.figure(
        "Length of pipe",
        Numbers.length(
            layout.getPipes().stream().mapToDouble(Network::length).sum(), sheet.units()));
    if (design != null) {
      panel.figure("Lift stations", Numbers.grouped(design.getLiftStations().size()));
      dropStructures().ifPresent(count -> panel.figure("Drop structures", Numbers.grouped(count)));
      panel.figure("Cost", RuleSets.moneyOf(alternative).format(design.getCost()));
    }
  }

  /** Empty if there are none, or if the rules that call for them cannot be read. */
  private Optional<Integer> dropStructures() {
    try {
      return Optional.of(Quantities.of(alternative, RuleSets.of(alternative)).dropStructures())
          .filter(count -> count > 0);
    } catch (InputException noRules) {
      return Optional.empty();
    }
  }

  private String size(long millimetres) {
    return sheet.units().size(millimetres / 1000.0);
  }

  private String level(double metres) {
    return sheet.units().level().withDecimals(2).brief(metres);
  }

  private void legend(Svg svg, Panel panel, OptionalDouble contourInterval) {
    panel.heading("Legend");
    svg.symbol(Symbol.MANHOLE, panel.key("Manhole", "").centre(), 0, "", "");
    svg.symbol(Symbol.OUTFALL, panel.key("Outfall", "").centre(), 0, "", "");
    svg.symbol(Symbol.LIFT_STATION, panel.key("Lift station", "").centre(), 0, "", "");
    sizes
        .lengths()
        .forEach(
            (size, length) -> {
              Box key =
                  panel.key(
                      size > 0 ? "Pipe " + size(size) : "Pipe, not sized",
                      Numbers.length(length, sheet.units()));
              sample(svg, key, sizes.stroke(size));
              svg.symbol(Symbol.FLOW, key.centre(), 0, sizes.fill(size), "");
            });
    sizes
        .forceMains()
        .forEach(
            (size, length) ->
                sample(
                    svg,
                    panel.key(
                        "Force main (FM) " + size(size), Numbers.length(length, sheet.units())),
                    Style.FORCE_MAIN));
    Box cut = panel.key("Cut: no pipe in the gap", "");
    sample(svg, cut, Style.CUT);
    svg.symbol(Symbol.CUT, cut.centre(), 0, "", "");
    double unserved =
        alternative.getLayout().getUnserved().stream()
            .mapToDouble(street -> street.getCentreline().getLength())
            .sum();
    if (unserved > 0) {
      sample(
          svg,
          panel.key("Unserved street", Numbers.length(unserved, sheet.units())),
          Style.UNSERVED);
    }
    new Neighbours(site, alternative, sheet).addKeys(svg, panel);
    Box road = panel.key("Road, between curbs", "");
    svg.rectangle(
        new Envelope(
            road.at(-road.width() / 2, -road.height() / 2),
            road.at(road.width() / 2, road.height() / 2)),
        Style.ROAD);
    if (contourInterval.isPresent()) {
      sample(
          svg,
          panel.key("Contour, every " + level(contourInterval.getAsDouble()), ""),
          Style.CONTOUR);
    }
  }

  private void notes(Panel panel, int unlabelled) {

    List<String> notes = new ArrayList<>();
    notes.add(new Captions(Network.of(alternative), sheet.units()).key());
    notes.add("Rules: " + alternative.getRules() + ".");
    notes.add(
        "Coordinates: "
            + frame
                .crs()
                .map(
                    code ->
                        frame.unit() == LengthUnit.METRE
                            ? code
                            : code + ", in " + frame.unit().plural())
                .orElse("the drawing's own, in " + frame.unit().plural())
            + ".");
    if (site.getTerrain() instanceof LevelGround level) {
      notes.add("No terrain: level ground at " + level(level.getLevel()) + ".");
    } else if (!site.getTerrain().getSource().isEmpty()) {
      notes.add("Ground levels: " + site.getTerrain().getSource() + ".");
    }
    if (unlabelled > 0) {
      notes.add("No room for " + Words.count(unlabelled, "label") + ": see the tables.");
    }
    Unit paper = sheet.units().diameter();
    notes.add(
        "True to scale on %s × %s."
            .formatted(
                paper.figure(sheet.width() / Sheet.UNITS_PER_MM / 1000),
                paper.format(sheet.height() / Sheet.UNITS_PER_MM / 1000)));
    panel.heading("Notes");
    notes.forEach(note -> panel.paragraph(note, NOTE_SIZE, Style.FAINT));
  }

  static void sample(Svg svg, Box key, String style) {
    svg.line(key.at(-key.width() / 2, 0), key.at(key.width() / 2, 0), style, "");
  }
}
