package org.thalweg.workbench.views.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Ticks;
import org.thalweg.workbench.views.common.Shades;

/** Draws the rows of figures under a long section. */
final class DataBand {
  static final int PADDING = 4;

  /** The rows from top to bottom. The last ones are left out where height is short. */
  private enum Row {
    CHAINAGE(units -> units == Units.SI ? "Chainage (m)" : "Station"),
    SIZE(units -> units.diameter().heading("Size")),
    SLOPE(units -> Unit.SLOPE.heading("Slope")),
    INVERT(units -> units.length().heading("Invert")),
    GROUND(units -> units.length().heading("Ground")),
    LENGTH(units -> units.length().heading("Length"));

    private final Function<Units, String> title;

    Row(Function<Units, String> title) {
      this.title = title;
    }
  }

  private static final int FEWEST_ROWS = 3;
  private static final double SHARE_OF_HEIGHT = 0.36;

  private final SectionPainter plot;
  private final GC gc;
  private final Shades shades;
  private final Scale scale;
  private final Units units;

  DataBand(SectionPainter plot) {
    this.plot = plot;
    this.gc = plot.gc();
    this.shades = plot.shades();
    this.scale = plot.scale();
    this.units = plot.units();
  }

  static int titleWidth(GC gc, Units units) {
    return Arrays.stream(Row.values())
            .mapToInt(row -> gc.stringExtent(row.title.apply(units)).x)
            .max()
            .orElse(0)
        + 2 * PADDING;
  }

  /** The height that the band takes of a canvas. */
  static int height(GC gc, int canvasHeight) {
    int fit = (int) (canvasHeight * SHARE_OF_HEIGHT / rowHeight(gc));
    return Math.max(FEWEST_ROWS, Math.min(Row.values().length, fit)) * rowHeight(gc);
  }

  void paint(int height) {
    gc.setLineWidth(1);
    for (Row row : List.of(Row.values()).subList(0, height / rowHeight(gc))) {
      int top = scale.bottom() + row.ordinal() * rowHeight(gc) + 1;
      gc.setForeground(shades.faint());
      gc.drawString(row.title.apply(units), PADDING, top, true);
      gc.setForeground(shades.grid());
      gc.drawLine(PADDING, top + rowHeight(gc) - 1, scale.right(), top + rowHeight(gc) - 1);
      Labels labels = new Labels(gc, scale.plot().x, scale.right());
      switch (row) {
        case CHAINAGE -> paintChainages(labels, top);
        case SIZE -> paintRuns(labels, top, this::size, true);
        case SLOPE -> paintRuns(labels, top, DataBand::slope, true);
        case INVERT -> paintLevels(labels, top, Station::invert);
        case GROUND -> paintLevels(labels, top, Station::ground);
        case LENGTH ->
            paintRuns(labels, top, r -> units.length().figure(r.end() - r.start()), false);
      }
    }
  }

  private static int rowHeight(GC gc) {
    return gc.getFontMetrics().getHeight() + 2;
  }

  private String size(Reach reach) {
    return reach.isDesigned() ? units.size(reach.diameter()) : "not designed";
  }

  private static String slope(Reach reach) {
    return reach.forceMain() ? "force main" : Unit.SLOPE.figure(reach.slope());
  }

  private void paintChainages(Labels labels, int top) {
    Unit unit = units.length();
    Ticks ticks =
        Ticks.atLeast(unit.fromSi(2 * gc.stringExtent("00000").x / scale.pointsPerChainage()));
    for (double along : ticks.between(unit.fromSi(scale.from()), unit.fromSi(scale.to()))) {
      int x = scale.x(unit.toSi(along));
      String text =
          units == Units.SI
              ? ticks.format(along)
              : units.station(unit.toSi(along)).replace(".00", "");
      labels.centred(text, x, top, shades.faint());
      gc.drawLine(x, scale.bottom() - 4, x, scale.bottom());
    }
  }

  private void paintLevels(Labels labels, int top, ToDoubleFunction<Station> level) {
    for (Station station : plot.stationsByImportance()) {
      String text = units.level().figure(level.applyAsDouble(station));
      mark(labels, text, station.chainage(), top);
    }
  }

  /** One figure for each pipe or, if joined, for each run of pipes that share it. */
  private void paintRuns(Labels labels, int top, Function<Reach, String> figure, boolean joined) {
    List<Reach> reaches = plot.section().reaches();
    List<String> texts = reaches.stream().map(figure).toList();
    int first = 0;
    boolean written = false;
    for (int last = 0; last < reaches.size(); last++) {
      String text = texts.get(last);
      if (joined && last + 1 < reaches.size() && text.equals(texts.get(last + 1))) {
        continue;
      }
      double start = reaches.get(first).start();
      double end = reaches.get(last).end();
      first = last + 1;
      if (scale.shows(start, end)) {
        boolean adverse = text.startsWith("-");
        Color colour = adverse ? shades.error() : plot.stale() ? shades.faint() : shades.ink();
        if (labels.within(text, scale.x(start), scale.x(end), top, colour)) {
          divide(start, top);
          divide(end, top);
          written = true;
        }
      }
    }
    // Where every pipe is too short for its figure, a sample says more than an empty row.
    for (int i = 0; !written && i < reaches.size(); i++) {
      mark(labels, texts.get(i), (reaches.get(i).start() + reaches.get(i).end()) / 2, top);
    }
  }

  private void mark(Labels labels, String text, double chainage, int top) {
    int x = scale.x(chainage);
    if (labels.centred(text, x, top, plot.stale() ? shades.faint() : shades.ink())) {
      gc.drawLine(x, top - 2, x, top + 1);
    }
  }

  private void divide(double chainage, int top) {
    if (scale.shows(chainage, chainage)) {
      gc.setForeground(shades.grid());
      gc.drawLine(scale.x(chainage), top, scale.x(chainage), top + rowHeight(gc) - 1);
    }
  }
}
