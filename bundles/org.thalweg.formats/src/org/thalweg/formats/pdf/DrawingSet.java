package org.thalweg.formats.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.eclipse.core.runtime.SubMonitor;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.schedule.DesignBasis;
import org.thalweg.formats.schedule.Schedule;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Lays out all the sheets of a plan, so that each can refer to any other, and then draws them. */
final class DrawingSet {
  private static final int EXAGGERATION = 10;

  private record Sheet(String title, List<Scale> scales, Consumer<Page> content) {}

  private final CheckedPlan plan;
  private final ExportRequest request;
  private final Typeface typeface;
  private final Paper paper;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<String> crowded = new LinkedHashSet<>();

  DrawingSet(CheckedPlan plan, ExportRequest request, Typeface typeface) throws InputException {
    this.plan = plan;
    this.request = request;
    this.typeface = typeface;
    paper = Paper.chosen(request.settings().text("paper"), plan.units());
    Scenery scenery = new Scenery(plan);
    DataBand band = new DataBand(plan, typeface);
    KeyPlan key = new KeyPlan(plan, scenery, paper);
    Scale horizontal = scale("scale", Scale.usual(paper, plan.units()));
    SheetPlan runs = new SheetPlan(plan, horizontal, band, key.views().size() + 1);
    for (View view : key.views()) {
      String title = sheets.isEmpty() ? "Key plan" : "Key plan, part " + sheets.size();
      sheets.add(new Sheet(title, List.of(view.scale()), page -> key.draw(page, view, runs)));
    }
    addRuns(
        runs.sheets().stream()
            .map(panels -> new RunSheet(plan, scenery, band, runs, panels))
            .toList(),
        horizontal);
    TextSheets text =
        new TextSheets(
            typeface,
            paper,
            List.of(DesignBasis.of(plan), DesignBasis.findings(plan), index(runs)));
    IntStream.range(0, text.count())
        .forEach(
            part ->
                sheets.add(
                    new Sheet(
                        "Design basis, findings and index",
                        List.of(),
                        page -> text.draw(page, part))));
  }

  void draw(PDDocument document) throws IOException {
    SubMonitor progress =
        SubMonitor.convert(
            request.monitor(), "Drawing " + Words.count(sheets.size(), "sheet"), sheets.size());
    TitleBlock titleBlock = new TitleBlock(plan, request.settings(), paper, sheets.size());
    PDDocumentOutline bookmarks = new PDDocumentOutline();
    for (int i = 0; i < sheets.size(); i++) {
      progress.checkCanceled();
      Sheet sheet = sheets.get(i);
      try (Page page = new Page(document, paper, typeface)) {
        sheet.content().accept(page);
        titleBlock.draw(page, i + 1, sheet.title(), sheet.scales());
      }
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle((i + 1) + ". " + sheet.title());
      bookmark.setDestination(document.getPage(i));
      bookmarks.addLast(bookmark);
      progress.worked(1);
    }
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
    if (!crowded.isEmpty()) {
      request.warn(
          "Some labels found no room on these sheets, and are left out: "
              + Words.list(crowded)
              + ". A larger scale or paper gives them room.");
    }
  }

  private void addRuns(List<RunSheet> runs, Scale horizontal) {
    Scale wanted = scale("vertical-scale", horizontal.withRatio(horizontal.ratio() / EXAGGERATION));
    List<String> reduced = new ArrayList<>();
    for (RunSheet sheet : runs) {
      Scale vertical = sheet.vertical(wanted);
      String number = Integer.toString(sheets.size() + 1);
      if (!vertical.equals(wanted)) {
        reduced.add(number);
      }
      sheets.add(
          new Sheet(
              "Plan and profile: " + sheet.runs(),
              List.of(horizontal, vertical),
              page -> {
                if (sheet.draw(page, vertical) > 0) {
                  crowded.add(number);
                }
              }));
    }
    if (!reduced.isEmpty() && request.settings().isSet("vertical-scale")) {
      request.warn(
          "The levels do not fit at "
              + wanted.text()
              + " on these sheets, which state a smaller vertical scale: "
              + Words.list(reduced)
              + ".");
    }
  }

  private Scale scale(String setting, Scale usual) {
    return request.settings().isSet(setting)
        ? usual.withRatio(request.settings().integer(setting))
        : usual;
  }

  private Schedule index(SheetPlan runs) {
    Units units = plan.units();
    List<Row> rows = new ArrayList<>();
    for (Panel panel : runs.panels()) {
      Stretch stretch = panel.stretch();
      rows.add(
          Row.of(
              Tone.PLAIN,
              stretch.run().name(),
              stretch.ends(units),
              units.station(stretch.from()) + " to " + units.station(stretch.to()),
              Integer.toString(panel.sheet())));
    }
    return new Schedule(
        "Index of runs", List.of("Run", "Manholes", "Stations", "Sheet"), rows, List.of());
  }
}
