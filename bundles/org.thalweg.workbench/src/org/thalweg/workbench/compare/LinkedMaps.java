package org.thalweg.workbench.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.editor.figures.Camera;
import org.thalweg.editor.figures.ColourScale;
import org.thalweg.editor.figures.Colouring;
import org.thalweg.editor.figures.Layer;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;

/** A map of each compared plan. They share one view, one selection and one colour scale. */
final class LinkedMaps {
  private final Composite control;
  private final Consumer<Pick> opener;
  private final Consumer<List<Identified>> selected;
  private final List<PlanCanvas> canvases = new ArrayList<>();
  private final Envelope extent = new Envelope();
  private boolean following;

  /** The last listener hears of what the user selects, on whichever map. */
  LinkedMaps(Composite parent, Consumer<Pick> opener, Consumer<List<Identified>> selected) {
    this.opener = opener;
    this.selected = selected;
    control = new Composite(parent, SWT.NONE);
  }

  Composite control() {
    return control;
  }

  List<PlanCanvas> canvases() {
    return canvases;
  }

  /** Makes the maps anew. They stay where the user has taken them, if that is still on the site. */
  void show(Study study) {
    Optional<Camera> moved =
        canvases.stream().anyMatch(canvas -> canvas.camera().isFitted())
            ? Optional.empty()
            : canvases.stream().map(PlanCanvas::camera).findFirst();
    Stream.of(control.getChildren()).forEach(Control::dispose);
    canvases.clear();
    extent.setToNull();
    GridLayoutFactory.fillDefaults()
        .numColumns(study.members().size())
        .equalWidth(true)
        .spacing(2, 0)
        .applyTo(control);
    study.members().forEach(member -> add(study, member));
    control.layout(true, true);
    Camera leader = canvases.get(0).camera();
    moved
        .filter(old -> old.visible(0).intersects(extent))
        .ifPresentOrElse(old -> leader.lookAt(old.centre(), old.scale()), this::zoomToFit);
    aimAll(leader);
    canvases.forEach(canvas -> canvas.camera().addListener(() -> aimAll(canvas.camera())));
  }

  void colourBy(Colouring colouring) {
    List<Alternative> all =
        canvases.stream().flatMap(canvas -> canvas.document().alternative().stream()).toList();
    ColourScale scale = ColourScale.of(colouring, all);
    canvases.forEach(canvas -> canvas.scene().setColourScale(scale));
  }

  void zoomToFit() {
    canvases.stream().findFirst().ifPresent(first -> first.camera().fit(new Envelope(extent)));
  }

  void zoom(double factor) {
    canvases.stream().findFirst().ifPresent(first -> first.camera().zoom(factor));
  }

  private void aimAll(Camera leader) {
    canvases.forEach(canvas -> canvas.camera().lookAt(leader.centre(), leader.scale()));
  }

  private void add(Study study, Member member) {
    Composite cell = new Composite(control, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(cell);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(cell);
    MapHeading.create(cell, study, member, () -> opener.accept(member.pick()));
    PlanCanvas canvas = PlanCanvas.readOnly(cell, member.document());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    canvas.scene().setShown(Layer.CONTOURS, false);
    canvas.scene().setShown(Layer.REPAIRS, false);
    // A map knows only the problems under its plan's own rules.
    canvas.scene().setShown(Layer.PROBLEMS, study.comparison().imposedRules().isEmpty());
    extent.expandToInclude(canvas.scene().extent());
    canvases.add(canvas);
    member
        .document()
        .addListener(
            new PlanListener() {
              @Override
              public void selectionChanged() {
                spreadSelection(study, member);
              }
            });
    // A click on nothing changes no selection here, but should clear those of the others.
    canvas.onClick(place -> spreadSelection(study, member));
  }

  private void spreadSelection(Study study, Member source) {
    if (following) {
      return;
    }
    following = true;
    try {
      List<Identified> parts = source.document().selection();
      for (Member other : study.members()) {
        if (!other.equals(source)) {
          other.document().select(study.counterparts(parts, source, other));
        }
      }
      selected.accept(parts);
    } finally {
      following = false;
    }
  }
}
