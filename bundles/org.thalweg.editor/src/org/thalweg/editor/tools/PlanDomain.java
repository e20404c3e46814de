package org.thalweg.editor.tools;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.Tool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.eclipse.swt.widgets.Event;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.model.StreetDrawing;

/** The edit domain of one canvas. It keeps the tool, and lets navigation see each event first. */
public final class PlanDomain extends EditDomain {
  private final ToolContext context;
  private final Navigation navigation;
  private final Map<PlanTool, Tool> tools = new EnumMap<>(PlanTool.class);
  private final List<Runnable> toolListeners = new CopyOnWriteArrayList<>();
  private PlanTool current;

  /** Whether the tool has seen the main button go down, and not yet come up. */
  private boolean pressed;

  public PlanDomain(
      ToolContext context, Consumer<Coordinate> onClick, Consumer<StreetDrawing> onCurbDrawn) {
    this.context = context;
    navigation = new Navigation(context.scene());
    setCommandStack(context.document().commandStack());
    current = context.scene().isEditable() ? PlanTool.SELECT : PlanTool.PAN;
    for (PlanTool tool :
        context.scene().isEditable() ? List.of(PlanTool.values()) : List.of(current)) {
      tools.put(tool, tool.create(context, onClick, onCurbDrawn));
    }
    setDefaultTool(tools.get(current));
    loadDefaultTool();
  }

  public PlanTool tool() {
    return current;
  }

  /** A read-only canvas has only {@link PlanTool#PAN}, and ignores the others. */
  public void use(PlanTool tool) {
    if (tools.containsKey(tool)) {
      setActiveTool(tools.get(tool));
      noteTool();
      context.document().showMessage(tool.hint());
    }
  }

  public void addToolListener(Runnable listener) {
    toolListeners.add(listener);
  }

  @Override
  @NonNullByDefault({})
  public void mouseDown(MouseEvent event, EditPartViewer viewer) {
    viewer.getControl().setFocus();
    if (!navigation.mouseDown(event)) {
      pressed |= event.button == 1;
      super.mouseDown(event, viewer);
      if (event.button != 1) {
        // The context menu swallows the release, which would leave the tool in a drag.
        super.mouseUp(event, viewer);
      }
    }
  }

  @Override
  @NonNullByDefault({})
  public void mouseMove(MouseEvent event, EditPartViewer viewer) {
    pressed = false;
    navigation.endPan();
    super.mouseMove(event, viewer);
  }

  /** A drag that overshoots the edge of the canvas goes on. GEF would abandon it. */
  @Override
  @NonNullByDefault({})
  public void viewerExited(MouseEvent event, EditPartViewer viewer) {
    if (!pressed) {
      super.viewerExited(event, viewer);
    }
  }

  @Override
  @NonNullByDefault({})
  public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
    // On GTK the last move before a press may already carry the button.
    if (!navigation.mouseDrag(event) && pressed) {
      super.mouseDrag(event, viewer);
    }
  }

  @Override
  @NonNullByDefault({})
  public void mouseUp(MouseEvent event, EditPartViewer viewer) {
    if (!navigation.mouseUp(event) && event.button == 1 && pressed) {
      pressed = false;
      super.mouseUp(event, viewer);
    }
  }

  @Override
  @NonNullByDefault({})
  public void mouseDoubleClick(MouseEvent event, EditPartViewer viewer) {
    if (event.button == 1) {
      super.mouseDoubleClick(event, viewer);
    }
  }

  @Override
  @NonNullByDefault({})
  public void mouseWheelScrolled(Event event, EditPartViewer viewer) {
    navigation.wheel(event);
  }

  @Override
  @NonNullByDefault({})
  public void keyDown(KeyEvent event, EditPartViewer viewer) {
    if (!navigation.keyDown(event)) {
      super.keyDown(event, viewer);
      noteTool();
    }
  }

  @Override
  @NonNullByDefault({})
  public void keyUp(KeyEvent event, EditPartViewer viewer) {
    navigation.keyUp(event);
    super.keyUp(event, viewer);
  }

  /**
   * Tab leaves the canvas. So do Enter and Escape from a read-only one, which may be in a dialog.
   */
  @Override
  @NonNullByDefault({})
  public void keyTraversed(TraverseEvent event, EditPartViewer viewer) {
    event.doit =
        switch (event.detail) {
          case SWT.TRAVERSE_ARROW_NEXT, SWT.TRAVERSE_ARROW_PREVIOUS -> false;
          case SWT.TRAVERSE_ESCAPE, SWT.TRAVERSE_RETURN -> !context.scene().isEditable();
          default -> true;
        };
  }

  @Override
  @NonNullByDefault({})
  public void focusLost(FocusEvent event, EditPartViewer viewer) {
    navigation.focusLost();
    super.focusLost(event, viewer);
  }

  /** GEF goes back to the default tool by itself on Escape. */
  private void noteTool() {
    PlanTool before = current;
    current =
        tools.keySet().stream()
            .filter(tool -> tools.get(tool) == getActiveTool())
            .findFirst()
            .orElse(before);
    if (current != before) {
      context.document().showMessage("");
      toolListeners.forEach(Runnable::run);
    }
  }
}
