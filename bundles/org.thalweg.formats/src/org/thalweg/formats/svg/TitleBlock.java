package org.thalweg.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.labels.Box;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.LevelGround;
import org.thalweg.model.Site;
import org.thalweg.model.query.Network;

/** What the side panel says. */
record TitleBlock(Site site, Alternative alternative, PipeSizes sizes, Sheet sheet) {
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
    panel.heading("Scale 1:" + Numbers.brief(sheet.scale(), 0));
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
        Numbers.grouped(layout.getPipes().stream().mapToDouble(Network::length).sum()) + " m");
    if (design != null) {
      panel.figure("Lift stations", Numbers.grouped(design.getLiftStations().size()));
      panel.figure("Cost", Numbers.grouped(design.getCost()));
    }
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
                      size > 0 ? "Pipe Ø" + size : "Pipe, not sized",
                      Numbers.grouped(length) + " m");
              sample(svg, key, sizes.stroke(size));
              svg.symbol(Symbol.FLOW, key.centre(), 0, sizes.fill(size), "");
            });
    sizes
        .forceMains()
        .forEach(
            (size, length) ->
                sample(
                    svg,
                    panel.key("Force main (FM) Ø" + size, Numbers.grouped(length) + " m"),
                    Style.FORCE_MAIN));
    Box cut = panel.key("Cut: no pipe in the gap", "");
    sample(svg, cut, Style.CUT);
    svg.symbol(Symbol.CUT, cut.centre(), 0, "", "");
    double unserved =
        alternative.getLayout().getUnserved().stream()
            .mapToDouble(street -> street.getCentreline().getLength())
            .sum();
    if (unserved > 0) {
      sample(svg, panel.key("Unserved street", Numbers.grouped(unserved) + " m"), Style.UNSERVED);
    }
    Box road = panel.key("Road, between curbs", "");
    svg.rectangle(
        new Envelope(
            road.at(-road.width() / 2, -road.height() / 2),
            road.at(road.width() / 2, road.height() / 2)),
        Style.ROAD);
    if (contourInterval.isPresent()) {
      sample(
          svg,
          panel.key("Contour, every " + Numbers.brief(contourInterval.getAsDouble(), 2) + " m", ""),
          Style.CONTOUR);
    }
  }

  private void notes(Panel panel, int unlabelled) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Manholes show ground (G) and lowest invert level (IL) in metres. Pipes show diameter in mm, slope and length. Arrows follow the flow.");
    notes.add("Rules: " + alternative.getRules() + ".");
    notes.add(
        site.getCrs() == null
            ? "Coordinates: the drawing's own, in metres."
            : "Coordinates: " + site.getCrs() + ".");
    if (site.getTerrain() instanceof LevelGround level) {
      notes.add("No terrain: level ground at " + Numbers.brief(level.getLevel(), 2) + " m.");
    } else if (!site.getTerrain().getSource().isEmpty()) {
      notes.add("Ground levels: " + site.getTerrain().getSource() + ".");
    }
    if (unlabelled > 0) {
      notes.add("No room for " + Words.count(unlabelled, "label") + ": see the tables.");
    }
    notes.add(
        "True to scale on "
            + Math.round(sheet.width() / Sheet.UNITS_PER_MM)
            + " × "
            + Math.round(sheet.height() / Sheet.UNITS_PER_MM)
            + " mm.");
    panel.heading("Notes");
    notes.forEach(note -> panel.paragraph(note, NOTE_SIZE, Style.FAINT));
  }

  private static void sample(Svg svg, Box key, String style) {
    svg.line(key.at(-key.width() / 2, 0), key.at(key.width() / 2, 0), style, "");
  }
}
