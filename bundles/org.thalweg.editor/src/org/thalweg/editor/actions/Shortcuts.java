package org.thalweg.editor.actions;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.gef.KeyHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.thalweg.editor.PlanCanvas;
import org.thalweg.editor.commands.Selections;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.editor.tools.PlanTool;
import org.thalweg.model.Manhole;

/**
 * The keys of a canvas. They are no menu accelerators, since a bare letter there would be taken
 * from every text field in the window.
 */
final class Shortcuts extends KeyHandler {
  /** In metres: how far Shift with an arrow key moves the selected manholes. */
  private static final double NUDGE = 0.5;

  private final Map<Integer, Runnable> bindings = new HashMap<>();

  Shortcuts(PlanCanvas canvas, PlanActions actions) {
    for (PlanTool tool : PlanTool.values()) {
      bindings.put((int) Character.toLowerCase(tool.key()), () -> canvas.setTool(tool));
    }
    for (PlanAction id : PlanAction.values()) {
      bindings.put(id.stroke(), actions.get(id)::run);
    }
    bindings.remove(SWT.NONE);
    bindings.put((int) SWT.BS, actions.get(PlanAction.DELETE)::run);
    bindings.put(SWT.MOD1 | SWT.SHIFT | 'z', actions.get(PlanAction.REDO)::run);
    bindings.put(SWT.SHIFT | SWT.ARROW_LEFT, () -> nudge(canvas.document(), -NUDGE, 0));
    bindings.put(SWT.SHIFT | SWT.ARROW_RIGHT, () -> nudge(canvas.document(), NUDGE, 0));
    bindings.put(SWT.SHIFT | SWT.ARROW_UP, () -> nudge(canvas.document(), 0, NUDGE));
    bindings.put(SWT.SHIFT | SWT.ARROW_DOWN, () -> nudge(canvas.document(), 0, -NUDGE));
  }

  @Override
  @NonNullByDefault({})
  public boolean keyPressed(KeyEvent event) {
    int stroke = (event.stateMask & SWT.MODIFIER_MASK) | event.keyCode;
    if (!bindings.containsKey(stroke)) {
      return false;
    }
    bindings.get(stroke).run();
    return true;
  }

  private static void nudge(PlanDocument document, double east, double north) {
    document.execute(
        document
            .edits()
            .moveManholes(Selections.only(Manhole.class, document.selection()), east, north));
  }
}
