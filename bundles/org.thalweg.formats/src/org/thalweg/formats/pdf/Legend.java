package org.thalweg.formats.pdf;

import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.model.Pipe;

/** Fills the gutter of a sheet from the top down with samples and notes. */
final class Legend {
  private static final double INSET = 9;
  private static final double SAMPLE = 28;
  private static final double ROW = 17;

  private final Page page;
  private final double left;
  private double y;

  Legend(Page page, Paper paper, double top) {
    this.page = page;
    left = paper.body().getMinX() + INSET;
    y = top;
  }

  void heading(String text) {
    y += ROW;
    page.text(text, Type.HEADING, Page.at(left, y), Page.LEFT);
    y += 3;
  }

  void line(String text, Pen pen) {
    symbol(
        text,
        at -> page.line(pen, Page.at(at.x - SAMPLE / 2, at.y), Page.at(at.x + SAMPLE / 2, at.y)));
  }

  void box(String text, Pen pen, int colour) {
    symbol(
        text,
        at ->
            page.shape(
                pen,
                colour,
                Page.corners(
                    new Envelope(at.x - SAMPLE / 2, at.x + SAMPLE / 2, at.y - 3, at.y + 3))));
  }

  void symbol(String text, Consumer<Coordinate> sample) {
    y += ROW;
    sample.accept(Page.at(left + SAMPLE / 2, y));
    page.text(text, Type.FAINT.coloured(Pen.BLACK), Page.at(left + SAMPLE + 6, y), Page.LEFT);
  }

  void note(String text) {
    write(text, Type.FAINT);
  }

  void warning(String text) {
    write(text, Type.FAINT.coloured(Pen.RED));
  }

  private void write(String text, Type type) {
    y += type.size();
    for (String line : page.typeface().wrap(text, type, Paper.GUTTER - 2 * INSET)) {
      y += type.lineHeight();
      page.text(line, type, Page.at(left, y), Page.LEFT);
    }
  }

  /** The symbols that all plans share, as far as this plan has them. */
  void planSymbols(CheckedPlan plan, boolean contours) {
    if (plan.quantities().forceMainLength() > 0) {
      line("Force main", Pen.SEWER.pressed());
    }
    if (plan.layout().getPipes().stream().anyMatch(Pipe::isExisting)) {
      line("Existing sewer", Pen.SEWER.existing());
    }
    symbol("Manhole", at -> Marks.manhole(page, at, Pen.SYMBOL, Marks.MANHOLE));
    symbol("Outfall", at -> Marks.outfall(page, at));
    if (plan.quantities().liftStations() > 0) {
      symbol("Lift station", at -> Marks.liftStation(page, at));
    }
    line("Edge of road", Pen.CURB);
    if (!plan.layout().getUnserved().isEmpty()) {
      line("Unserved street", Pen.UNSERVED);
    }
    new Obstacles(plan).addTo(this);
    if (contours) {
      line(plan.units().level().heading("Contour"), Pen.CONTOUR);
    }
  }
}
