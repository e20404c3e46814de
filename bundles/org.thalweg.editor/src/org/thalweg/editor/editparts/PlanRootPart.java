package org.thalweg.editor.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.thalweg.editor.figures.Sheet;

/** The root of a viewer. It neither scrolls nor scales: the camera does both. */
public final class PlanRootPart extends SimpleRootEditPart implements LayerManager {
  private final Sheet sheet;

  public PlanRootPart(Sheet sheet) {
    this.sheet = sheet;
  }

  @Override
  @NonNullByDefault({})
  public IFigure getLayer(Object key) {
    return LayerConstants.FEEDBACK_LAYER.equals(key) ? sheet.feedback() : sheet.parts();
  }

  /** The viewer registers each part by its model, and looks for its layers under this one. */
  @Override
  public Object getModel() {
    return LayerManager.ID;
  }
}
