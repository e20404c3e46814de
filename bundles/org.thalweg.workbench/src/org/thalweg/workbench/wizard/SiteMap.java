package org.thalweg.workbench.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.formats.load.ImportedSite;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.workbench.plans.Documents;

/** The preview of a site that is being set up: first its drawing, then what the survey finds. */
final class SiteMap {
  private final Composite frame;
  private final Consumer<Coordinate> clicked;
  private Optional<PlanCanvas> canvas = Optional.empty();

  SiteMap(Composite parent, Consumer<Coordinate> clicked) {
    this.clicked = clicked;
    frame = new Composite(parent, SWT.BORDER);
    frame.setLayout(new FillLayout());
  }

  Control control() {
    return frame;
  }

  void clear() {
    canvas.ifPresent(old -> old.control().dispose());
    canvas = Optional.empty();
  }

  void showDrawing(ImportedSite imported) {
    clear();
    Neighborhood none = SewerFactory.eINSTANCE.createNeighborhood();
    Geometry drawn = imported.drawing().getGeometry();
    // The canvas draws curbs by itself, but road areas only as a corridor.
    none.setCorridor(
        imported.drawing().getKind() == DrawingKind.POLYGONS
            ? drawn
            : drawn.getFactory().createPolygon());
    PlanDocument document = Documents.of(imported.toSite(none));
    document.setUnitsWithoutPlan(UsualUnits.get());
    PlanCanvas map = PlanCanvas.readOnly(frame, document);
    map.onClick(clicked);
    map.control().setCursor(frame.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    map.camera().fit(drawn.getEnvelopeInternal());
    canvas = Optional.of(map);
    frame.layout();
  }

  void showSurvey(Neighborhood found) {
    PlanDocument document = document();
    if (found != document.site().getNeighborhood()) {
      document.execute(document.edits().resurvey(document.site().getDrawing(), found));
    }
  }

  void showOutfalls(List<Coordinate> outfalls) {
    canvas.ifPresent(map -> map.showOutfalls(outfalls));
  }

  /** A copy of the site as it is shown. */
  Site site() {
    return EcoreUtil.copy(document().site());
  }

  private PlanDocument document() {
    return canvas.orElseThrow().document();
  }
}
