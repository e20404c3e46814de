package org.thalweg.formats.pdf;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.units.Unit;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.text.Ticks;
import org.thalweg.model.settings.Settings;

/** The border of every sheet, and the strip along its foot. */
record TitleBlock(CheckedPlan plan, Settings fields, Paper paper, int sheetCount) {
  private static final double INSET = 7;
  private static final double BAR_STEP = 24;
  private static final int BAR_STEPS = 4;

  /** Where each cell ends, as a share of the strip. */
  private static final double[] EDGES = {0, 0.21, 0.43, 0.63, 0.82, 0.895, 1};

  /**
   * Draws it.
   *
   * @param scales none for a sheet of text, one for a plan, and the vertical one too for a profile
   */
  void draw(Page page, int sheet, String title, List<Scale> scales) {
    page.outline(Pen.BORDER, Page.corners(paper.body()));
    page.outline(Pen.BORDER, Page.corners(paper.titleBlock()));
    String project = fields.isSet("project") ? fields.text("project") : plan.projectName();
    field(page, part(0, 0, 0.46), "Project", project, Type.TITLE);
    field(page, part(0, 0.46, 0.73), "Client", fields.text("client"), Type.PLAIN);
    field(page, part(0, 0.73, 1), "Prepared by", fields.text("firm"), Type.PLAIN);
    field(page, part(1, 0, 0.46), "Title", title, Type.TITLE);
    field(
        page,
        part(1, 0.46, 0.73),
        "System and alternative",
        plan.systemName() + ", " + plan.alternativeName(),
        Type.PLAIN);
    drawStatus(page, part(1, 0.73, 1));
    drawScale(page, part(2, 0, 0.73), scales);
    field(page, part(2, 0.73, 1), "Coordinates", plan.coordinates(), Type.PLAIN);
    List<String> signers = List.of("Designed", "Checked", "Approved");
    for (int i = 0; i < signers.size(); i++) {
      Envelope row = part(3, i / 3.0, (i + 1) / 3.0);
      field(
          page,
          across(row, 0, 0.4),
          signers.get(i) + " by",
          fields.text(signers.get(i).toLowerCase(Locale.ROOT) + "-by"),
          Type.PLAIN);
      field(page, across(row, 0.4, 0.8), "Signature", "", Type.PLAIN);
      field(page, across(row, 0.8, 1), "Date", "", Type.PLAIN);
    }
    field(page, part(4, 0, 1), "Seal", "", Type.PLAIN);
    field(page, part(5, 0, 1 / 3.0), "Drawing number", fields.text("drawing-number"), Type.PLAIN);
    field(
        page,
        across(part(5, 1 / 3.0, 2 / 3.0), 0, 0.36),
        "Revision",
        fields.text("revision"),
        Type.PLAIN);
    field(
        page, across(part(5, 1 / 3.0, 2 / 3.0), 0.36, 1), "Date", fields.text("date"), Type.PLAIN);
    Envelope number = part(5, 2 / 3.0, 1);
    page.text("Sheet " + sheet + " of " + sheetCount, Type.TITLE, number.centre(), Page.CENTRE);
  }

  /** A plan that is unfit to build says so, whatever status the user gave. */
  private void drawStatus(Page page, Envelope cell) {
    Optional<String> caveat = plan.caveat();
    if (caveat.isEmpty()) {
      field(page, cell, "Status", fields.text("status"), Type.NAME);
      return;
    }
    page.fill(Pen.RED, Page.corners(cell));
    Type type = Type.PLAIN.emboldened().coloured(Pen.WHITE);
    page.text(
        "NOT FOR CONSTRUCTION", type, Page.at(cell.centre().x, cell.centre().y - 6), Page.CENTRE);
    page.text(caveat.get(), type, Page.at(cell.centre().x, cell.centre().y + 6), Page.CENTRE);
  }

  private void drawScale(Page page, Envelope cell, List<Scale> scales) {
    field(page, cell, "Scale, on " + paper.title(), "", Type.PLAIN);
    if (scales.isEmpty()) {
      page.text(
          "None", Type.PLAIN, Page.at(cell.getMinX() + INSET, cell.getMinY() + 24), Page.LEFT);
    }
    for (int i = 0; i < scales.size(); i++) {
      Scale scale = scales.get(i);
      double y = cell.getMinY() + 32 + 30 * i;
      String name = scales.size() == 1 ? "" : i == 0 ? "H " : "V ";
      page.text(name + scale.text(), Type.NAME, Page.at(cell.getMinX() + INSET, y), Page.LEFT);
      drawBar(page, scale, Page.at(cell.getMinX() + 88, y), cell.getWidth() - 88 - 36);
    }
  }

  private void drawBar(Page page, Scale scale, Coordinate start, double room) {
    Unit unit = plan.units().length();
    Ticks ticks = scale.ticks(BAR_STEP);
    double step = unit.toSi(ticks.step()) * scale.unitsPerMetre();
    int steps = (int) Math.min(BAR_STEPS, room / step);
    for (int i = 0; i <= steps; i++) {
      double x = start.x + i * step;
      page.text(
          ticks.format(i * ticks.step()),
          Type.CAPTION.coloured(Pen.BLACK),
          Page.at(x, start.y - 8),
          Page.CENTRE);
      if (i < steps) {
        page.shape(
            Pen.RULE,
            i % 2 == 0 ? Pen.BLACK : Pen.WHITE,
            Page.corners(new Envelope(x, x + step, start.y - 2, start.y + 3)));
      }
    }
    page.text(
        unit.symbol(), Type.FAINT, Page.at(start.x + steps * step + 6, start.y + 1), Page.LEFT);
  }

  /** A ruled cell with a caption. A long value shrinks and wraps before it is cut short. */
  private static void field(Page page, Envelope cell, String caption, String value, Type usual) {
    page.outline(Pen.RULE, Page.corners(cell));
    page.text(
        caption, Type.CAPTION, Page.at(cell.getMinX() + INSET, cell.getMinY() + 7), Page.LEFT);
    Typeface typeface = page.typeface();
    double width = cell.getWidth() - 2 * INSET;
    double top = cell.getMinY() + 11.5;
    double height = cell.getMaxY() - top;
    Type type = usual;
    List<String> lines = typeface.wrap(value, type, width);
    while (lines.size() * type.lineHeight() > height && type.size() > Type.CAPTION.size()) {
      type = new Type(type.size() - 1, type.colour(), type.bold());
      lines = typeface.wrap(value, type, width);
    }
    int shown = (int) Math.min(lines.size(), height / type.lineHeight());
    for (int i = 0; i < shown; i++) {
      String line =
          i < shown - 1
              ? lines.get(i)
              : typeface.fit(String.join(" ", lines.subList(i, lines.size())), type, width);
      page.text(
          line,
          type,
          Page.at(
              cell.getMinX() + INSET,
              top + height / 2 + (i - (shown - 1) / 2.0) * type.lineHeight()),
          Page.LEFT);
    }
  }

  /** A part of a cell, between two shares of its height. */
  private Envelope part(int cell, double from, double to) {
    Envelope whole = across(paper.titleBlock(), EDGES[cell], EDGES[cell + 1]);
    return new Envelope(
        whole.getMinX(),
        whole.getMaxX(),
        whole.getMinY() + from * whole.getHeight(),
        whole.getMinY() + to * whole.getHeight());
  }

  private static Envelope across(Envelope box, double from, double to) {
    return new Envelope(
        box.getMinX() + from * box.getWidth(),
        box.getMinX() + to * box.getWidth(),
        box.getMinY(),
        box.getMaxY());
  }
}
