package org.thalweg.editor.editparts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.figures.CutFigure;
import org.thalweg.editor.figures.ManholeFigure;
import org.thalweg.editor.figures.PipeFigure;
import org.thalweg.editor.figures.Scene;
import org.thalweg.editor.figures.Sheet;
import org.thalweg.editor.policies.CutPolicy;
import org.thalweg.editor.policies.ManholePolicy;
import org.thalweg.editor.policies.PipePolicy;
import org.thalweg.editor.policies.PlanPolicy;
import org.thalweg.editor.policies.SheetPolicy;
import org.thalweg.editor.tools.MarqueeTracker;
import org.thalweg.editor.tools.ToolContext;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;

/** The contents of a viewer. Its children are the parts of the layout being shown. */
public final class SheetPart extends AbstractGraphicalEditPart {
  private final Sheet sheet;
  private final ToolContext context;

  public SheetPart(Sheet sheet, ToolContext context) {
    this.sheet = sheet;
    this.context = context;
    setModel(context.document());
  }

  @Override
  protected IFigure createFigure() {
    return sheet;
  }

  @Override
  public IFigure getContentPane() {
    return sheet.parts();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(PlanPolicy.ROLE, new SheetPolicy(context.document()));
  }

  @Override
  protected List<?> getModelChildren() {
    return context.document().parts();
  }

  @Override
  @NonNullByDefault({})
  protected EditPart createChild(Object model) {
    Scene scene = context.scene();
    PlanDocument document = context.document();
    if (model instanceof Manhole manhole) {
      return new LayoutPart(
          manhole,
          new ManholeFigure(scene, manhole),
          new ManholePolicy(document, manhole),
          context);
    }
    if (model instanceof Pipe pipe) {
      return new LayoutPart(
          pipe, new PipeFigure(scene, pipe), new PipePolicy(document, pipe), context);
    }
    Cut cut = (Cut) model;
    return new LayoutPart(cut, new CutFigure(scene, cut), new CutPolicy(document, cut), context);
  }

  /** Drops what is gone first. GEF would otherwise reorder every child that follows it. */
  @Override
  protected void refreshChildren() {
    Set<Object> models = new HashSet<>(getModelChildren());
    for (EditPart child : Selections.only(EditPart.class, getChildren())) {
      if (!models.contains(child.getModel())) {
        removeChild(child);
      }
    }
    super.refreshChildren();
  }

  @Override
  @NonNullByDefault({})
  public DragTracker getDragTracker(Request request) {
    return new MarqueeTracker(context);
  }
}
