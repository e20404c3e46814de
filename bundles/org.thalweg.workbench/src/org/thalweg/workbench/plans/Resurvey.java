package org.thalweg.workbench.plans;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.StreetDrawing;
import org.thalweg.survey.Survey;
import org.thalweg.workbench.ui.Latest;
import org.thalweg.workbench.ui.SurveySummary;

/** Surveys a changed drawing in the background. Drawing and survey enter as one step of undo. */
final class Resurvey {
  private final PlanDocument document;
  private final Latest survey;

  Resurvey(PlanCanvas canvas) {
    document = canvas.document();
    survey = new Latest(canvas.control(), "Surveying the streets");
  }

  /** Takes a detached drawing. */
  void start(StreetDrawing drawing) {
    if (survey.isBusy()) {
      document.showRefusal(
          "The last curb is still being surveyed. Draw this one again after that.");
      return;
    }
    Neighborhood before = document.site().getNeighborhood();
    List<Coordinate> outfalls =
        Selections.only(Manhole.class, document.parts()).stream()
            .filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL)
            .map(outfall -> new Coordinate(outfall.getX(), outfall.getY()))
            .toList();
    document.showMessage("Surveying the streets…");
    survey.request(
        monitor -> Survey.of(drawing, outfalls, monitor),
        found -> finish(before, drawing, found),
        document::showRefusal);
  }

  private void finish(Neighborhood before, StreetDrawing drawing, Neighborhood found) {
    if (document.site().getNeighborhood() != before) {
      document.showRefusal("The drawing changed during the survey, so the new curb was left out.");
    } else if (document.execute(document.edits().resurvey(drawing, found))) {
      document.showMessage(
          SurveySummary.of(found, document.units()) + " The pipes follow when you plan again.");
    }
  }
}
