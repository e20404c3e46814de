package org.thalweg.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.commands.Edits;
import org.thalweg.editor.commands.Places;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.editor.editparts.PlanRootPart;
import org.thalweg.editor.editparts.SheetPart;
import org.thalweg.editor.figures.Camera;
import org.thalweg.editor.figures.Feedback;
import org.thalweg.editor.figures.Layer;
import org.thalweg.editor.figures.Scene;
import org.thalweg.editor.figures.Sheet;
import org.thalweg.editor.tools.PlanDomain;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.editor.tools.ToolContext;
import org.thalweg.model.Identified;
import org.thalweg.model.StreetDrawing;

/**
 * The diagram of a {@link PlanDocument}: a GEF viewer that follows the document, and shares its
 * selection both ways. Any number of canvases may show one document. It ends with its control.
 *
 * <p>For the context menu, the shortcuts and the tool strip, see {@code actions.PlanActions}.
 */
public final class PlanCanvas {
  /** In points for each metre: what is revealed is shown at least this close, with its label. */
  private static final double REVEAL_SCALE = 2;

  private static final int LEGEND_ROOM = 90;

  private final PlanDocument document;
  private final Canvas control;
  private final Scene scene;
  private final GraphicalViewer viewer = new GraphicalViewerImpl();
  private final ToolContext context;
  private final PlanDomain domain;
  private Consumer<Coordinate> onClick = place -> {};
  private Optional<Consumer<StreetDrawing>> onCurbDrawn = Optional.empty();
  private boolean following;

  /** A canvas to edit on. */
  public PlanCanvas(Composite parent, PlanDocument document) {
    this(parent, document, true);
  }

  /** A canvas that pans with a drag, zooms and selects, and cannot change the site. */
  public static PlanCanvas readOnly(Composite parent, PlanDocument document) {
    return new PlanCanvas(parent, document, false);
  }

  private PlanCanvas(Composite parent, PlanDocument document, boolean editable) {
    this.document = document;
    control = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    scene = new Scene(document, control, editable);
    // Once there are pipes, what the survey found would only clutter them.
    scene.setShown(Layer.INTERSECTIONS, !scene.hasPipes());
    Sheet sheet = new Sheet(scene);
    context = new ToolContext(viewer, scene, sheet.feedback());
    viewer.setRootEditPart(new PlanRootPart(sheet));
    viewer.setControl(control);
    domain = new PlanDomain(context, place -> onClick.accept(place), this::surveyAgain);
    domain.addViewer(viewer);
    viewer.setContents(new SheetPart(sheet, context));
    viewer.addSelectionChangedListener(event -> publishSelection());

    PlanListener follower = new Follower();
    document.addListener(follower);
    control.addDisposeListener(
        event -> {
          document.removeListener(follower);
          domain.setActiveTool(null);
        });
    follower.selectionChanged();
    camera().keepRoomForLegend(editable ? LEGEND_ROOM : 0);
    zoomToFit();
  }

  public PlanDocument document() {
    return document;
  }

  public Control control() {
    return control;
  }

  public GraphicalViewer viewer() {
    return viewer;
  }

  /** Where the canvas looks. To link two canvases, have each camera's listener aim the other. */
  public Camera camera() {
    return scene.camera();
  }

  /** The layers and colours. */
  public Scene scene() {
    return scene;
  }

  /** What is drawn over the plan. */
  public Feedback feedback() {
    return context.feedback();
  }

  public PlanTool tool() {
    return domain.tool();
  }

  public void setTool(PlanTool tool) {
    domain.use(tool);
  }

  public void addToolListener(Runnable listener) {
    domain.addToolListener(listener);
  }

  public void zoomToFit() {
    camera().fit(scene.extent());
  }

  public void zoomToSelection() {
    camera().fit(Places.around(document.selection()));
  }

  /** Tells where the cursor is in the world; empty when it leaves the canvas. */
  public void addCursorListener(Consumer<Optional<Coordinate>> listener) {
    control.addListener(
        SWT.MouseMove, event -> listener.accept(Optional.of(camera().toWorld(event.x, event.y))));
    control.addListener(SWT.MouseExit, event -> listener.accept(Optional.empty()));
  }

  /** Tells where a read-only canvas was clicked. A drag, which pans, is no click. */
  public void onClick(Consumer<Coordinate> handler) {
    onClick = handler;
  }

  /** Shows outfalls that are not in the model, such as those being picked for a new site. */
  public void showOutfalls(List<Coordinate> places) {
    feedback().setOutfalls(places);
  }

  /**
   * The handler gets a detached copy of the site's drawing with the new curb in it. It is to survey
   * that, and execute {@link Edits#resurvey} with the result.
   */
  public void onCurbDrawn(Consumer<StreetDrawing> handler) {
    onCurbDrawn = Optional.of(handler);
  }

  /** Hands a changed drawing to the {@link #onCurbDrawn} handler. */
  public void surveyAgain(StreetDrawing drawing) {
    onCurbDrawn.ifPresentOrElse(
        handler -> handler.accept(drawing),
        () -> document.showRefusal("The site cannot be surveyed again from here."));
  }

  private void publishSelection() {
    if (!following) {
      List<Object> models =
          Selections.only(EditPart.class, viewer.getSelectedEditParts()).stream()
              .map(EditPart::getModel)
              .toList();
      document.select(Selections.only(Identified.class, models));
    }
  }

  /** Keeps the viewer in step with the document. */
  private final class Follower implements PlanListener {
    @Override
    public void planChanged() {
      follow(viewer.getContents()::refresh);
      selectionChanged();
      feedback().renew();
      scene.redraw();
    }

    @Override
    public void selectionChanged() {
      List<EditPart> parts =
          document.selection().stream().map(context::partOf).flatMap(Optional::stream).toList();
      if (!parts.equals(viewer.getSelectedEditParts())) {
        follow(() -> viewer.setSelection(new StructuredSelection(parts)));
      }
    }

    @Override
    public void revealRequested(Envelope area) {
      camera().reveal(area, REVEAL_SCALE);
    }

    private void follow(Runnable update) {
      following = true;
      try {
        update.run();
      } finally {
        following = false;
      }
    }
  }
}
