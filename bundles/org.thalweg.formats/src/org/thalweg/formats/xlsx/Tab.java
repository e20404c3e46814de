package org.thalweg.formats.xlsx;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.schedule.Cell;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.Schedule;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;
import org.thalweg.formats.text.Words;

/** Lays one schedule out on a worksheet, ready to read and to print. It writes no formulas. */
final class Tab {
  static final String FONT = "Arial";
  static final int FONT_SIZE = 10;

  private static final int HEADING_ROW = 3;
  private static final int TITLE_SIZE = 14;
  private static final double LINE_HEIGHT = 13.5;
  private static final int WIDEST = 64;
  private static final int WIDEST_AMONG_MANY = 30;
  private static final int MANY_COLUMNS = 10;
  private static final int LONGEST_TEXT = 32_000;
  private static final float MARGIN_INCHES = 0.5f;
  private static final String BOLD_ROOM = " ";
  private static final String RED = "C62828";

  private final Worksheet sheet;
  private final Schedule schedule;
  private final int[] widths;

  Tab(Worksheet sheet, Schedule schedule) {
    this.sheet = sheet;
    this.schedule = schedule;
    widths = IntStream.range(0, schedule.headings().size()).map(this::width).toArray();
  }

  /** The cells that it fills, as in A1:F20. */
  String range() {
    int notes = schedule.notes().isEmpty() ? 0 : 1 + schedule.notes().size();
    return sheet
        .range(0, 0, HEADING_ROW + schedule.rows().size() + notes, widths.length - 1)
        .toString();
  }

  void write(CheckedPlan plan) {
    text(0, 0, schedule.title());
    style(0, 0).bold().fontSize(TITLE_SIZE).set();
    text(1, 0, plan.projectName() + ": " + plan.systemName() + ", " + plan.alternativeName());
    plan.caveat()
        .ifPresent(
            caveat -> {
              text(2, 0, caveat);
              style(2, 0).bold().fontColor(RED).set();
            });
    writeHeadings();
    int at = HEADING_ROW + 1;
    for (Row row : schedule.rows()) {
      writeRow(at++, row);
    }
    for (String note : schedule.notes()) {
      text(++at, 0, note);
      sheet
          .range(at, 0, at, widths.length - 1)
          .style()
          .fontName(FONT)
          .fontSize(FONT_SIZE)
          .merge()
          .wrapText(true)
          .verticalAlignment("top")
          .set();
      sheet.rowHeight(at, LINE_HEIGHT * lines(note, IntStream.of(widths).sum()));
    }
    sheet.freezePane(isWide() ? 2 : 0, HEADING_ROW + 1);
    if (isWide()) {
      sheet.setAutoFilter(HEADING_ROW, 0, HEADING_ROW + schedule.rows().size(), widths.length - 1);
    }
    sheet.hideGridLines();
    setUpPrinting(plan.units());
  }

  private void writeHeadings() {
    int lines = 1;
    for (int column = 0; column < widths.length; column++) {
      String heading = schedule.headings().get(column);
      lines = Math.max(lines, lines(heading, widths[column] - 1));
      sheet.width(column, widths[column]);
      text(HEADING_ROW, column, heading);
      aligned(HEADING_ROW, column, schedule.isNumeric(column))
          .bold()
          .fontColor("FFFFFF")
          .fillColor("2F4558")
          .borderStyle(BorderSide.RIGHT, BorderStyle.THIN)
          .borderColor(BorderSide.RIGHT, "FFFFFF")
          .wrapText(true)
          .set();
    }
    // The last line is left to the buttons of the filter.
    sheet.rowHeight(HEADING_ROW, LINE_HEIGHT * (lines + (isWide() ? 1 : 0)) + 2);
  }

  private void writeRow(int at, Row row) {
    int lines = 1;
    for (int column = 0; column < widths.length; column++) {
      Cell cell = row.cell(column);
      StyleSetter style = aligned(at, column, cell.isNumber());
      if (cell.isNumber()) {
        sheet.value(at, column, cell.number());
        style.format(
            (cell.grouped() ? "#,##0" : "0")
                + (cell.decimals() > 0 ? "." + "0".repeat(cell.decimals()) : ""));
      } else if (!cell.text().isEmpty()) {
        text(at, column, cell.text());
        // A text format keeps a name such as =A1 a text when someone edits its cell, too.
        if (cell.text().matches("[=+@-].{0,250}")) {
          style.format("@");
        }
        style.wrapText(true);
        lines = Math.max(lines, lines(cell.text(), widths[column] - 1));
      }
      toned(style, row.tone()).set();
    }
    sheet.rowHeight(at, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_HEIGHT * lines + 1));
  }

  private static StyleSetter toned(StyleSetter style, Tone tone) {
    style.borderStyle(BorderSide.BOTTOM, BorderStyle.THIN).borderColor(BorderSide.BOTTOM, "D5D9DE");
    return switch (tone) {
      case PLAIN -> style;
      case SECTION -> style.bold().fillColor("E3E9EF");
      case TOTAL -> style.bold();
      case FAULT -> style.fontColor(RED).fillColor("FDECEA");
    };
  }

  private void setUpPrinting(Units units) {
    if (units == Units.US) {
      sheet.paperSize(isWide() ? PaperSize.TABLOID_PAPER : PaperSize.LETTER_PAPER);
    } else {
      sheet.paperSize(isWide() ? PaperSize.A3_PAPER : PaperSize.A4_PAPER);
    }
    sheet.pageOrientation(isWide() ? "landscape" : "portrait");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    sheet.repeatRows(0, HEADING_ROW);
    sheet.footer("page 1 of ?", Position.RIGHT, FONT, FONT_SIZE);
  }

  private boolean isWide() {
    return schedule.headings().size() > MANY_COLUMNS;
  }

  /** In characters: enough for every cell and for each word of the heading, within a limit. */
  private int width(int column) {
    int longest =
        Stream.concat(
                Stream.of(schedule.headings().get(column).split(" ")).map(word -> word + BOLD_ROOM),
                schedule.rows().stream().flatMap(row -> row.cell(column).text().lines()))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return Math.min(longest, isWide() ? WIDEST_AMONG_MANY : WIDEST) + 3;
  }

  /** How many lines a text takes when it wraps. Not every program fits rows by itself. */
  private static int lines(String text, int width) {
    int lines = 0;
    for (String paragraph : text.split("\n")) {
      int used = width;
      for (String word : paragraph.split(" ")) {
        if (used + 1 + word.length() > width) {
          lines += 1 + Math.max(0, word.length() - 1) / width;
          used = word.length();
        } else {
          used += 1 + word.length();
        }
      }
    }
    return Math.max(1, lines);
  }

  private void text(int row, int column, String text) {
    String printable = text.lines().map(Words::printable).collect(Collectors.joining("\n"));
    sheet.value(
        row,
        column,
        printable.length() > LONGEST_TEXT ? printable.substring(0, LONGEST_TEXT) + "…" : printable);
  }

  private StyleSetter aligned(int row, int column, boolean right) {
    return style(row, column)
        .horizontalAlignment(right ? "right" : "left")
        .indent(right || column == 0 ? 0 : 1)
        .verticalAlignment("top");
  }

  private StyleSetter style(int row, int column) {
    return sheet.style(row, column).fontName(FONT).fontSize(FONT_SIZE);
  }
}
