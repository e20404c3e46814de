package org.thalweg.editor;

import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.document.PlanListener;
import org.thalweg.editor.figures.Camera;
import org.thalweg.editor.figures.OverviewFigure;
import org.thalweg.editor.figures.Scene;

/** A small map of the whole site that frames what a canvas shows. Click or drag to look there. */
public final class PlanOverview {
  private final Canvas control;

  public PlanOverview(Composite parent, PlanCanvas canvas) {
    control = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    PlanDocument document = canvas.document();
    Camera followed = canvas.camera();
    Scene scene = new Scene(document, control, false);
    scene.camera().fit(scene.extent());
    new LightweightSystem(control).setContents(new OverviewFigure(scene, followed));

    Listener aim =
        event -> {
          if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
            followed.lookAt(scene.camera().toWorld(event.x, event.y), followed.scale());
          }
        };
    control.addListener(SWT.MouseDown, aim);
    control.addListener(SWT.MouseMove, aim);
    control.addListener(
        SWT.MouseWheel, event -> followed.zoom(Math.pow(1.25, Math.signum(event.count))));

    Runnable redraw = scene::redraw;
    PlanListener refit =
        new PlanListener() {
          @Override
          public void planChanged() {
            scene.camera().fit(scene.extent());
            scene.redraw();
          }
        };
    followed.addListener(redraw);
    document.addListener(refit);
    control.addDisposeListener(
        event -> {
          followed.removeListener(redraw);
          document.removeListener(refit);
        });
  }

  public Control control() {
    return control;
  }
}
