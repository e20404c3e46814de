package org.thalweg.formats.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.schedule.Schedule;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;

/** Pours schedules into columns, over as many sheets as they take. */
final class TextSheets {
  private static final double NARROWEST_COLUMN = 490;
  private static final double MARGIN = 18;
  private static final double CELL_GAP = 10;
  private static final int TITLE_LINES = 6;
  private static final double ROW_GAP = 3;
  private static final double LINE = Type.PLAIN.lineHeight();

  /** A row of more lines than this may be broken between two columns. */
  private static final int LINES_KEPT_TOGETHER = 14;

  private final Typeface typeface;
  private final Envelope body;
  private final int columnsASheet;
  private final double width;
  private final List<List<Consumer<Page>>> sheets = new ArrayList<>();
  private int column = -1;
  private double y = Double.POSITIVE_INFINITY;

  TextSheets(Typeface typeface, Paper paper, List<Schedule> schedules) {
    this.typeface = typeface;
    body = paper.body();
    columnsASheet = (int) (body.getWidth() / NARROWEST_COLUMN);
    width = (body.getWidth() - MARGIN) / columnsASheet - MARGIN;
    schedules.forEach(this::add);
  }

  int count() {
    return sheets.size();
  }

  void draw(Page page, int sheet) {
    sheets.get(sheet).forEach(part -> part.accept(page));
  }

  private void add(Schedule schedule) {
    double[] widths = widths(schedule);
    Row headings = Row.of(Tone.TOTAL, schedule.headings().toArray(String[]::new));
    // A short table stays in one piece.
    makeRoom(
        Math.min(body.getHeight() / 3, (schedule.rows().size() + TITLE_LINES) * (LINE + ROW_GAP)));
    write(schedule.title(), Type.TITLE, 0);
    y += Type.TITLE.lineHeight() + ROW_GAP;
    for (String note : schedule.notes()) {
      for (String line : typeface.wrap(note, Type.FAINT, width)) {
        write(line, Type.FAINT, 0);
        y += LINE;
      }
    }
    y += ROW_GAP;
    boolean headed = false;
    for (Row row : schedule.rows()) {
      int lines =
          row.tone() == Tone.SECTION
              ? LINES_KEPT_TOGETHER / 2
              : Math.min(LINES_KEPT_TOGETHER, height(wrap(row, widths)));
      if (makeRoom(lines * LINE + ROW_GAP)) {
        write(schedule.title() + ", continued", Type.HEADING, 0);
        y += Type.HEADING.lineHeight() + ROW_GAP;
        headed = false;
      }
      if (!headed) {
        add(headings, widths);
        headed = true;
      }
      add(row, widths);
    }
    y += 2 * LINE;
  }

  private void add(Row row, double[] widths) {
    List<List<String>> cells = wrap(row, widths);
    y += row.tone() == Tone.SECTION ? 2 * ROW_GAP : 0;
    for (int line = 0; line < height(cells); line++) {
      makeRoom(LINE);
      double indent = 0;
      for (int cell = 0; cell < cells.size(); cell++) {
        if (line < cells.get(cell).size()) {
          write(cells.get(cell).get(line), type(row), indent);
        }
        indent += widths[cell];
      }
      y += LINE;
    }
    Coordinate[] rule = {
      Page.at(left(), y + ROW_GAP / 2), Page.at(left() + width, y + ROW_GAP / 2)
    };
    put(page -> page.line(type(row).bold() ? Pen.RULE : Pen.GRID, rule));
    y += ROW_GAP;
  }

  /** The last cell of a row takes all the width that is left. */
  private List<List<String>> wrap(Row row, double[] widths) {
    List<List<String>> cells = new ArrayList<>();
    double rest = width;
    for (int cell = 0; cell < row.cells().size(); cell++) {
      double room = cell == row.cells().size() - 1 ? rest : widths[cell] - CELL_GAP;
      cells.add(typeface.wrap(row.cell(cell).text(), type(row), room));
      rest -= widths[cell];
    }
    return cells;
  }

  /** Narrow columns of a table get what they need, and the others share the rest. */
  private double[] widths(Schedule schedule) {
    double[] widths = new double[schedule.headings().size()];
    Arrays.setAll(
        widths,
        cell ->
            CELL_GAP
                + 1
                + Stream.concat(
                        Stream.of(schedule.headings().get(cell)),
                        schedule.rows().stream()
                            .filter(row -> row.cells().size() == widths.length)
                            .flatMap(row -> row.cell(cell).text().lines()))
                    .mapToDouble(text -> typeface.width(text, Type.PLAIN))
                    .max()
                    .orElse(0));
    double left = width;
    int waiting = widths.length;
    for (int cell :
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> widths[each]))
            .toList()) {
      widths[cell] = Math.min(widths[cell], left / waiting--);
      left -= widths[cell];
    }
    double spare = left / widths.length;
    return DoubleStream.of(widths).map(each -> each + spare).toArray();
  }

  /** Moves to the next column if this one lacks the height, and says whether it did. */
  private boolean makeRoom(double height) {
    if (y + height <= body.getMaxY() - MARGIN) {
      return false;
    }
    if (++column % columnsASheet == 0) {
      sheets.add(new ArrayList<>());
    }
    y = body.getMinY() + MARGIN;
    return true;
  }

  private void write(String text, Type type, double indent) {
    Coordinate at = Page.at(left() + indent, y + type.lineHeight() / 2);
    put(page -> page.text(text, type, at, Page.LEFT));
  }

  private void put(Consumer<Page> part) {
    sheets.get(sheets.size() - 1).add(part);
  }

  private double left() {
    return body.getMinX() + MARGIN + column % columnsASheet * (width + MARGIN);
  }

  private static int height(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(0);
  }

  private static Type type(Row row) {
    return switch (row.tone()) {
      case PLAIN -> Type.PLAIN;
      case SECTION -> Type.PIPE.emboldened();
      case TOTAL -> Type.PLAIN.emboldened();
      case FAULT -> Type.PLAIN.coloured(Pen.RED);
    };
  }
}
