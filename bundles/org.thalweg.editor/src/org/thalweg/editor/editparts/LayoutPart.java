package org.thalweg.editor.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.thalweg.editor.figures.PartFigure;
import org.thalweg.editor.policies.PlanPolicy;
import org.thalweg.editor.tools.PartTracker;
import org.thalweg.editor.tools.ToolContext;
import org.thalweg.model.Identified;

/** The edit part of a manhole, a pipe or a cut. They differ only in their figure and policy. */
final class LayoutPart extends AbstractGraphicalEditPart {
  private final PartFigure symbol;
  private final PlanPolicy policy;
  private final ToolContext context;

  LayoutPart(Identified model, PartFigure symbol, PlanPolicy policy, ToolContext context) {
    this.symbol = symbol;
    this.policy = policy;
    this.context = context;
    setModel(model);
  }

  @Override
  protected IFigure createFigure() {
    return symbol;
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(PlanPolicy.ROLE, policy);
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    symbol.setSelected(state != SELECTED_NONE);
  }

  @Override
  @NonNullByDefault({})
  public EditPart getTargetEditPart(Request request) {
    return this;
  }

  @Override
  @NonNullByDefault({})
  public DragTracker getDragTracker(Request request) {
    return new PartTracker(this, context);
  }
}
