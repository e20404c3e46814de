package org.thalweg.editor.tools;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.figures.PartFigure;
import org.thalweg.model.Identified;

/** Selects what lies wholly in a dragged box. Shift adds it, and Ctrl toggles it. */
public final class MarqueeTracker extends AbstractTool implements DragTracker {
  private final ToolContext context;
  private Coordinate start = new Coordinate();

  public MarqueeTracker(ToolContext context) {
    this.context = context;
  }

  @Override
  protected String getCommandName() {
    return RequestConstants.REQ_SELECTION;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    start = context.world(getLocation());
    if (button != 1 && isInState(STATE_INITIAL)) {
      // The context menu that follows is about the ground.
      context.document().select(List.of());
    }
    setState(button == 1 && isInState(STATE_INITIAL) ? STATE_DRAG : STATE_INVALID);
    context.feedback().clear();
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG)) {
      context.feedback().clear();
      context.feedback().showMarquee(start, context.world(getLocation()));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      boolean toggles = getCurrentInput().isModKeyDown(SWT.MOD1);
      boolean keeps = toggles || getCurrentInput().isShiftKeyDown();
      Set<Identified> selection =
          new LinkedHashSet<>(keeps ? context.document().selection() : List.of());
      for (Identified object : enclosed()) {
        if (!selection.add(object) && toggles) {
          selection.remove(object);
        }
      }
      context.document().select(selection);
    }
    context.feedback().clear();
    return true;
  }

  @Override
  public void deactivate() {
    context.feedback().clear();
    super.deactivate();
  }

  private List<Identified> enclosed() {
    Point end = getLocation();
    Envelope box =
        new Envelope(context.scene().camera().toScreen(start), new Coordinate(end.x, end.y));
    List<Identified> enclosed = new ArrayList<>();
    for (GraphicalEditPart part :
        Selections.only(GraphicalEditPart.class, context.viewer().getContents().getChildren())) {
      if (part.getFigure() instanceof PartFigure figure && figure.liesIn(box)) {
        enclosed.add((Identified) part.getModel());
      }
    }
    return enclosed;
  }
}
