package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.section.LongSection.Reach;
import org.thalweg.engineering.section.LongSection.Station;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.PipeFigures;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * The figures under a profile: a column for each manhole, and below those one for each pipe.
 * Columns that would crowd move apart, and a leader ties each to its place.
 */
final class DataBand {
  private static final double ROW = 13;
  private static final double LEADERS = 12;
  private static final int MANHOLE_ROWS = 7;
  private static final double FOOT = 4;
  private static final double GAP = 9;
  private static final double WIDEST_COLUMN = 130;

  private record PipeRow(String title, Function<Reach, String> text) {}

  private final CheckedPlan plan;
  private final Units units;
  private final Typeface typeface;
  private final List<PipeRow> pipeRows = new ArrayList<>();

  DataBand(CheckedPlan plan, Typeface typeface) {
    this.plan = plan;
    this.typeface = typeface;
    units = plan.units();
    addPipeRows(new PipeFigures(plan));
  }

  private void addPipeRows(PipeFigures figures) {
    addRow("Pipe", Pipe::getId);
    pipeRows.add(new PipeRow(units.diameter().heading("Size") + ", material", this::size));
    pipeRows.add(
        new PipeRow(
            Unit.SLOPE.heading("Slope"),
            reach -> reach.forceMain() ? "force main" : Unit.SLOPE.figure(reach.slope())));
    addRow(units.length().heading("Length"), pipe -> units.length().figure(Network.length(pipe)));
    if (plan.rules().system() == SewerSystem.STORM) {
      addRow(
          units.area().heading("Area") + " / C",
          pipe ->
              pair(
                  units.area().figure(figures.area(pipe)),
                  Unit.COUNT.withDecimals(2).figure(figures.runoffCoefficient(pipe))));
      addRow(
          "Tc (min) / " + units.rainfall().heading("rain"),
          pipe ->
              pair(
                  Unit.COUNT.withDecimals(1).figure(figures.concentrationMinutes(pipe)),
                  units.rainfall().figure(figures.intensity(pipe))));
    }
    Unit flow = units.flow();
    addRow(
        flow.heading("Flow / full"),
        pipe -> pair(flow.figure(figures.flow(pipe)), flow.figure(figures.capacity(pipe))));
    Unit speed = units.velocity();
    addRow(
        speed.heading("Velocity / full"),
        pipe ->
            pair(speed.figure(figures.velocity(pipe)), speed.figure(figures.fullVelocity(pipe))));
  }

  private void addRow(String title, Function<Pipe, String> text) {
    pipeRows.add(new PipeRow(title, reach -> text.apply(reach.pipe())));
  }

  private static String pair(String first, String second) {
    return second.isEmpty() ? first : first + " / " + second;
  }

  double height() {
    return 2 * LEADERS + (MANHOLE_ROWS + pipeRows.size()) * ROW + FOOT;
  }

  /** The room that a stretch's columns need. */
  double width(Stretch stretch) {
    return Math.max(
        DoubleStream.of(widths(manholes(stretch))).sum(),
        DoubleStream.of(widths(pipes(stretch))).sum());
  }

  /** Rules the rows across a sheet, and names them in its gutter. */
  void drawRows(Page page, Paper paper) {
    Unit level = units.level();
    List<String> titles =
        new ArrayList<>(
            List.of(
                "Manhole",
                units.length().heading("Station"),
                level.heading("Rim"),
                level.heading("Invert in"),
                level.heading("Invert out"),
                level.heading("Depth"),
                level.heading("Grade line")));
    pipeRows.forEach(row -> titles.add(row.title()));
    Envelope body = paper.body();
    page.line(
        Pen.RULE,
        Page.at(body.getMinX(), body.getMaxY() - height()),
        Page.at(body.getMaxX(), body.getMaxY() - height()));
    for (int row = 0; row < titles.size(); row++) {
      double top = top(paper, row);
      page.text(
          titles.get(row),
          row == 0 || row == MANHOLE_ROWS ? Type.PLAIN.emboldened() : Type.PLAIN,
          Page.at(body.getMinX() + GAP, top + ROW / 2),
          Page.LEFT);
      page.line(
          row == MANHOLE_ROWS - 1 ? Pen.RULE : Pen.GRID,
          Page.at(body.getMinX(), top + ROW),
          Page.at(body.getMaxX(), top + ROW));
    }
  }

  /** Fills the rows under a panel, and names its manholes above the profile too. */
  void draw(Page page, Panel panel) {
    Stretch stretch = panel.stretch();
    double[] stations =
        stretch.stations().stream().mapToDouble(station -> panel.x(station.chainage())).toArray();
    List<List<String>> manholes = manholes(stretch);
    double[] places = drawColumns(page, panel, manholes, stations, 0);
    double top = panel.plot().getMinY();
    for (int i = 0; i < places.length; i++) {
      page.text(
          manholes.get(i).get(0),
          Type.PLAIN.emboldened(),
          Page.at(places[i], top - LEADERS - ROW / 2),
          Page.CENTRE);
      page.line(Pen.LEADER, Page.at(places[i], top - LEADERS), Page.at(stations[i], top));
    }
    List<List<String>> pipes = pipes(stretch);
    double[] middles =
        drawColumns(
            page,
            panel,
            pipes,
            stretch.reaches().stream()
                .mapToDouble(reach -> panel.x(stretch.middle(reach)))
                .toArray(),
            MANHOLE_ROWS);
    double[] widths = widths(pipes);
    Paper paper = panel.scale().paper();
    for (double x : stations) {
      if (IntStream.range(0, middles.length)
          .allMatch(i -> Math.abs(middles[i] - x) >= widths[i] / 2)) {
        page.line(
            Pen.LEADER,
            Page.at(x, top(paper, MANHOLE_ROWS) - LEADERS),
            Page.at(x, paper.body().getMaxY()));
      }
    }
  }

  private double[] drawColumns(
      Page page, Panel panel, List<List<String>> columns, double[] wanted, int firstRow) {
    double[] places =
        Spread.between(panel.left() + Panel.AXIS, panel.right(), wanted, widths(columns));
    double top = top(panel.scale().paper(), firstRow);
    for (int i = 0; i < places.length; i++) {
      if (firstRow == 0 || Math.abs(places[i] - wanted[i]) > 1) {
        page.line(Pen.LEADER, Page.at(wanted[i], top - LEADERS), Page.at(places[i], top));
      }
      for (int row = 0; row < columns.get(i).size(); row++) {
        Type type = firstRow == 0 ? Type.PLAIN : Type.PIPE;
        page.text(
            columns.get(i).get(row),
            row == 0 ? type.emboldened() : type,
            Page.at(places[i], top + (row + 0.5) * ROW),
            Page.CENTRE);
      }
    }
    return places;
  }

  private double top(Paper paper, int row) {
    return paper.body().getMaxY() - height() + (row < MANHOLE_ROWS ? 1 : 2) * LEADERS + row * ROW;
  }

  private List<List<String>> manholes(Stretch stretch) {
    return stretch.stations().stream().map(station -> column(stretch, station)).toList();
  }

  private List<List<String>> pipes(Stretch stretch) {
    return stretch.reaches().stream().map(this::column).toList();
  }

  private List<String> column(Stretch stretch, Station station) {
    Manhole manhole = station.manhole();
    double in =
        stretch.section().reaches().stream()
            .filter(reach -> reach.pipe().getTo() == manhole)
            .mapToDouble(Reach::endInvert)
            .findFirst()
            .orElse(Double.NaN);
    Unit level = units.level();
    return fitted(
        manhole.getId(),
        units.station(station.chainage()),
        level.figure(station.ground()),
        level.figure(in),
        level.figure(plan.invertOut(manhole)),
        level.figure(plan.depth(manhole)),
        level.figure(plan.gradeLine().at(manhole)));
  }

  private List<String> column(Reach reach) {
    return fitted(pipeRows.stream().map(row -> row.text().apply(reach)).toArray(String[]::new));
  }

  private String size(Reach reach) {
    String material = reach.pipe().isExisting() ? "existing" : plan.material(reach.pipe());
    return reach.isDesigned()
        ? (units.diameter().briefFigure(reach.diameter()) + " " + material).strip()
        : "not designed";
  }

  private List<String> fitted(String... texts) {
    return Stream.of(texts).map(text -> typeface.fit(text, Type.PLAIN, WIDEST_COLUMN)).toList();
  }

  private double[] widths(List<List<String>> columns) {
    return columns.stream()
        .mapToDouble(
            column ->
                GAP
                    + column.stream()
                        .mapToDouble(text -> typeface.width(text, Type.PLAIN))
                        .max()
                        .orElse(0))
        .toArray();
  }
}
