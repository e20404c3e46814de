package org.thalweg.formats.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.schedule.CheckedPlan;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/** Writes the drawing set. It holds no date of its own, so one plan always gives the same bytes. */
public final class PdfExporter implements Exporter {
  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    CheckedPlan plan = CheckedPlan.of(request.site(), request.alternative());
    try (PDDocument document = new PDDocument()) {
      Typeface typeface = new Typeface(document);
      if (request.settings().isSet("font")) {
        typeface.add(request.settings().text("font"));
      }
      new DrawingSet(plan, request, typeface).draw(document);
      describe(document, plan);
      AtomicFile.write(request.target(), document::save);
      if (!typeface.missing().isEmpty()) {
        request.warn(
            "No font has these letters, which print as boxes: "
                + Words.list(typeface.missing())
                + ". Give a TrueType file that has them as the setting font.");
      }
    } catch (UncheckedIOException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
    return files(request);
  }

  private static void describe(PDDocument document, CheckedPlan plan) {
    document.getDocumentInformation().setTitle(plan.projectName() + ": " + plan.alternativeName());
    document.getDocumentInformation().setCreator("Thalweg");
    // Without one, PDFBox makes the file's id from the time.
    document.setDocumentId((long) Double.hashCode(plan.quantities().cost()));
    // A viewer that shrank the sheets to the printer's margins would spoil their scale.
    PDViewerPreferences preferences = new PDViewerPreferences();
    preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
    document.getDocumentCatalog().setViewerPreferences(preferences);
  }
}
