package org.thalweg.editor.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.PipeDesign;

/** What explains the picture: the legend, the scale bar, and the notice of a stale design. */
final class KeyFigure extends Overlay {
  private static final int INSET = 10;
  private static final int PADDING = 8;
  private static final int SAMPLE = 22;
  private static final int SHORTEST_BAR = 60;
  private static final String STALE = "The design is out of date";

  /** One line of the legend, and how to draw its sample about a point. */
  record Entry(String label, BiConsumer<Pen, Coordinate> sample) {}

  KeyFigure(Scene scene) {
    super(scene);
  }

  /** The parts of the canvas that this covers. */
  List<Rectangle> areas() {
    List<Rectangle> areas = new ArrayList<>(List.of(barArea()));
    legendArea(entries()).ifPresent(areas::add);
    if (scene.isStale()) {
      areas.add(noticeArea());
    }
    return areas;
  }

  @Override
  void paint(Pen pen) {
    paintBar(pen, barArea());
    List<Entry> entries = entries();
    legendArea(entries).ifPresent(area -> paintLegend(pen, area, entries));
    if (scene.isStale()) {
      Rectangle area = noticeArea();
      pen.panel(area.x, area.y, area.width, area.height, Ink.WARNING);
      pen.text(STALE, area.x + PADDING, area.y + PADDING / 2, Ink.WARNING);
    }
  }

  private double barMetres() {
    Unit unit = scene.document().units().length();
    return unit.toSi(Numbers.roundUp(unit.fromSi(SHORTEST_BAR / scene.camera().scale())));
  }

  private String barLabel() {
    Units units = scene.document().units();
    return (units == Units.SI && barMetres() >= 1000 ? units.longLength() : units.length())
        .grouped()
        .brief(barMetres());
  }

  private int barLength() {
    return (int) Math.round(barMetres() * scene.camera().scale());
  }

  private Rectangle barArea() {
    Dimension text = scene.measure(barLabel());
    int height = text.height + PADDING;
    return new Rectangle(
        INSET,
        scene.camera().height() - INSET - height,
        barLength() + text.width + 3 * PADDING,
        height);
  }

  private void paintBar(Pen pen, Rectangle area) {
    int left = area.x + PADDING;
    int top = area.y + area.height / 2 - 2;
    pen.panel(area.x, area.y, area.width, area.height, Ink.BORDER);
    pen.fill(Ink.TEXT).box(left, top, barLength() / 2, 4);
    pen.stroke(Ink.TEXT, 1).frame(left, top, barLength(), 4);
    pen.text(barLabel(), left + barLength() + PADDING, area.y + PADDING / 2, Ink.TEXT);
  }

  private Rectangle noticeArea() {
    Dimension text = scene.measure(STALE);
    return new Rectangle(INSET, INSET, text.width + 2 * PADDING, text.height + PADDING);
  }

  /** The first entry is the heading. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    List<String> labels = scene.colourScale().labels();
    if (labels.isEmpty() && scene.hasOwnLegend() || !scene.shows(Layer.PIPES)) {
      return entries;
    }
    entries.add(new Entry(scene.colourScale().heading(), (pen, at) -> {}));
    for (int band = 0; band < labels.size(); band++) {
      Color colour = scene.bandColour(band);
      entries.add(
          new Entry(
              labels.get(band),
              (pen, at) -> pen.fill(colour).box(at.x - SAMPLE / 2, at.y - 2, SAMPLE, 4)));
    }
    scene.document().alternative().ifPresent(shown -> addSymbols(entries, shown));
    entries.addAll(LoadsFigure.entries(scene, SAMPLE));
    entries.addAll(UndergroundFigure.entries(scene, SAMPLE));
    return entries;
  }

  private void addSymbols(List<Entry> entries, Alternative shown) {
    if (scene.shows(Layer.OUTFALLS)) {
      entries.add(new Entry("Outfall", Symbols::outfall));
    }
    Design design = shown.getDesign();
    if (scene.shows(Layer.LIFT_STATIONS) && design != null && !design.getLiftStations().isEmpty()) {
      entries.add(new Entry("Lift station", Symbols::liftStation));
    }
    if (design != null && design.getPipes().stream().anyMatch(PipeDesign::isForceMain)) {
      entries.add(
          new Entry(
              "Force main",
              (pen, at) ->
                  Symbols.forceMain(
                      pen,
                      new ScreenArc(
                          new LineSegment(at.x - SAMPLE / 2, at.y, at.x + SAMPLE / 2, at.y), 0),
                      2)));
    }
    if (scene.shows(Layer.CUTS) && !shown.getLayout().getCuts().isEmpty()) {
      entries.add(new Entry("Cut", (pen, at) -> Symbols.cut(pen, at, 0, true)));
    }
  }

  private int rowHeight() {
    return Math.max(18, scene.measure("0").height);
  }

  /** Empty if there is no legend, or it would hide too much of a small canvas. */
  private Optional<Rectangle> legendArea(List<Entry> entries) {
    int width = 0;
    for (int row = 0; row < entries.size(); row++) {
      width =
          Math.max(
              width, indent(row) + scene.measure(entries.get(row).label()).width + 2 * PADDING);
    }
    int height = entries.size() * rowHeight() + PADDING;
    Camera camera = scene.camera();
    return entries.isEmpty()
            || !scene.hasOwnLegend()
            || 2 * width > camera.width()
            || height + 2 * INSET > camera.height()
        ? Optional.empty()
        : Optional.of(
            new Rectangle(
                camera.width() - INSET - width, camera.height() - INSET - height, width, height));
  }

  private void paintLegend(Pen pen, Rectangle area, List<Entry> entries) {
    pen.panel(area.x, area.y, area.width, area.height, Ink.BORDER);
    for (int row = 0; row < entries.size(); row++) {
      Entry entry = entries.get(row);
      double middle = area.y + PADDING / 2.0 + (row + 0.5) * rowHeight();
      entry.sample().accept(pen, new Coordinate(area.x + PADDING + SAMPLE / 2.0, middle));
      pen.text(
          entry.label(),
          area.x + PADDING + indent(row),
          middle - scene.measure("0").height / 2.0,
          Ink.TEXT);
    }
  }

  private static int indent(int row) {
    return row == 0 ? 0 : SAMPLE + PADDING;
  }
}
