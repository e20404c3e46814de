package org.thalweg.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.compare.NamedPlan;
import org.thalweg.compare.diff.Change;
import org.thalweg.compare.diff.ChangeKind;
import org.thalweg.compare.diff.PlanDiff;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.svg.Svg;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Identified;
import org.thalweg.model.Pipe;

/** Two maps of how a plan differs from the baseline: in layout, and in sizes and depths. */
final class ChangeMaps {
  /**
   * One entry of a legend, and the changes that it stands for.
   *
   * @param pen the colour of a pipe, or the markup of a mark
   * @param size the width of a pipe, or 0 for a mark
   */
  private record Layer(
      String title, ChangeKind kind, DoublePredicate amounts, String pen, double size) {
    Layer(ChangeKind kind, String pen, double size) {
      this(kind.title(), kind, amount -> true, pen, size);
    }
  }

  private static final String NEW = "#00875a";
  private static final String GONE = "#d32f2f";
  private static final String MOVED = "#1565c0";

  /** A change of depth over this, in metres, is drawn darker. */

  /** So few marks of one kind keep their full size, however crowded the map. */
  private static final double FEW = 6;

  private static final String CIRCLE = "<circle r='%s' fill='%s' stroke='%s' stroke-width='1.5'/>";
  private static final String DIAMOND =
      "<path d='M0,-5 5,0 0,5 -5,0z' fill='%s' stroke='%s' stroke-width='1.5'/>";
  private static final String SQUARE =
      "<path d='M-5,-5H5V5H-5z' fill='%s' stroke='%s' stroke-width='1.5'/>";
  private static final String CROSS =
      "<path d='M-3,-3 3,3M-3,3 3,-3' stroke='%s' stroke-width='1.8'/>";

  private static final List<Layer> LAYOUT =
      List.of(
          new Layer(ChangeKind.FLOW_REVERSED, "#f0a01e", 4),
          new Layer(ChangeKind.PIPE_REMOVED, GONE, 2),
          new Layer(ChangeKind.PIPE_ADDED, NEW, 2),
          new Layer(ChangeKind.PIPE_BENT, MOVED, 2),
          new Layer(ChangeKind.MANHOLE_MOVED, CIRCLE.formatted(2, "#fff", MOVED), 0),
          new Layer(ChangeKind.MANHOLE_REMOVED, CROSS.formatted(GONE), 0),
          new Layer(ChangeKind.MANHOLE_ADDED, CIRCLE.formatted(2.5, NEW, NEW), 0),
          new Layer(ChangeKind.CUT_MOVED, DIAMOND.formatted("#ce93d8", "#6a1b9a"), 0),
          new Layer(ChangeKind.CUT_REMOVED, DIAMOND.formatted("#fff", GONE), 0),
          new Layer(ChangeKind.CUT_ADDED, DIAMOND.formatted(NEW, NEW), 0),
          new Layer(ChangeKind.OUTFALL_REMOVED, CIRCLE.formatted(6.5, "#fff", GONE), 0),
          new Layer(ChangeKind.OUTFALL_ADDED, CIRCLE.formatted(6.5, NEW, "#fff"), 0));

  private final MapFrame frame;
  private final Units units;
  private final NamedPlan plan;
  private final PlanDiff diff;
  private final boolean designed;

  ChangeMaps(MapFrame frame, NamedPlan baseline, NamedPlan plan, Units units) {
    this.units = units;
    this.frame = frame;
    this.plan = plan;
    diff = PlanDiff.between(baseline.alternative(), plan.alternative());
    designed = baseline.alternative().getDesign() != null && plan.alternative().getDesign() != null;
  }

  void write(Html html) {
    if (diff.changes().isEmpty()) {
      html.element(
          "p",
          designed
              ? "Its layout, sizes and depths are those of the baseline."
              : "Its layout is that of the baseline.");
      return;
    }
    html.open("div class='pair maps'");
    write(html, "Layout", LAYOUT);
    if (designed) {
      write(html, "Sizes and depths", designLayers());
    }
    html.close("div");
  }

  private void write(Html html, String title, List<Layer> layers) {
    Svg svg = frame.start(plan.site());
    double weight = Math.sqrt(frame.fineness());
    MapPens.lines(
        svg,
        plan.alternative().getLayout().getPipes().stream().map(frame::line).toList(),
        MapPens.stroke("#9aa2ab", 0.9 * weight));
    List<Layer> shown = layers.stream().filter(layer -> !parts(layer).isEmpty()).toList();
    shown.forEach(layer -> draw(svg, layer, weight));
    html.open("figure").element("figcaption", title);
    html.open("div class='map'").raw(svg.finish()).close("div").open("ul class='legend counts'");
    for (Layer layer : shown) {
      html.key(sample(layer), layer.title() + ": " + Numbers.grouped(parts(layer).size()));
    }
    if (shown.isEmpty()) {
      html.element("li", "No change");
    }
    html.close("ul").close("figure");
  }

  private void draw(Svg svg, Layer layer, double weight) {
    List<Identified> parts = parts(layer);
    double scale = Math.min(1, Math.max(1.3 * frame.fineness(), Math.sqrt(FEW / parts.size())));
    List<Coordinate[]> lines = new ArrayList<>();
    for (Identified part : parts) {
      if (part instanceof Pipe pipe) {
        lines.add(frame.line(pipe));
      } else {
        MapPens.mark(svg, layer.pen(), frame.at(part), scale);
      }
    }
    if (!lines.isEmpty()) {
      svg.path(lines, MapPens.stroke(layer.pen(), weight * layer.size()), "");
    }
  }

  private List<Identified> parts(Layer layer) {
    return diff.changes(layer.kind()).stream()
        .filter(change -> layer.amounts().test(change.amount()))
        .map(Change::subject)
        .toList();
  }

  private static Svg sample(Layer layer) {
    if (layer.size() > 0) {
      return MapPens.lineSample(MapPens.stroke(layer.pen(), layer.size()));
    }
    Svg svg = MapPens.sample();
    MapPens.mark(svg, layer.pen(), MapPens.SAMPLE_CENTRE, 1);
    return svg;
  }

  private List<Layer> designLayers() {
    double much = units == Units.SI ? 0.5 : units.level().toSi(2);
    String step = units.level().brief(much);
    return List.of(
        depth("Deeper by over " + step, by -> by > much, "#b35806"),
        depth("Deeper by up to " + step, by -> by > 0 && by <= much, "#fdc98a"),
        depth("Shallower by over " + step, by -> by < -much, "#2166ac"),
        depth("Shallower by up to " + step, by -> by < 0 && by >= -much, "#a9d0e8"),
        new Layer(ChangeKind.SIZE_CHANGED, "#1b1f24", 1.4),
        new Layer(ChangeKind.LIFT_STATION_REMOVED, SQUARE.formatted("#fff", GONE), 0),
        new Layer(ChangeKind.LIFT_STATION_ADDED, SQUARE.formatted(NEW, "#fff"), 0));
  }

  private static Layer depth(String title, DoublePredicate amounts, String colour) {
    return new Layer(title, ChangeKind.DEPTH_CHANGED, amounts, colour, 5);
  }
}
