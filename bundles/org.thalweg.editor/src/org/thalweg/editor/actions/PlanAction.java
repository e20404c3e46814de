package org.thalweg.editor.actions;

import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;

/** What can be done to a plan or its view from a menu. */
public enum PlanAction {
  UNDO("Undo", SWT.MOD1 | 'z'),
  REDO("Redo", SWT.MOD1 | 'y'),
  DELETE("Delete", SWT.DEL),
  SELECT_ALL("Select All", SWT.MOD1 | 'a'),
  FIND("Find by Id...", SWT.MOD1 | 'f'),
  MOVE_TO("Move To...", 'g'),
  MOVE_BY("Move By...", SWT.NONE),
  CONNECT_TO("Connect To...", 'j'),
  MAKE_OUTFALL("Make Outfall", SWT.NONE),
  INSERT_MANHOLE("Insert Manhole...", 'i'),
  RECONNECT("Reconnect...", SWT.NONE),
  REVERSE("Reverse", SWT.NONE),
  CUT_HERE("Move Cut Here...", SWT.NONE),
  ADD_MANHOLE("Add Manhole...", SWT.NONE),
  ADD_OUTFALL("Add Outfall...", SWT.NONE),
  ADD_CURB("Add Curb...", SWT.NONE),
  LOCK_POSITION("Lock Position", 'l'),
  LOCK_DIAMETER("Lock Diameter", SWT.NONE),
  LOCK_LEVELS("Lock Levels", SWT.NONE),
  EXISTING("Existing", SWT.NONE),
  TRACE_UPSTREAM("Select Upstream", SWT.SHIFT | 'u'),
  TRACE_DOWNSTREAM("Select Downstream", SWT.SHIFT | 'd'),
  STEP_UPSTREAM("Step Upstream", SWT.PAGE_UP),
  STEP_DOWNSTREAM("Step Downstream", SWT.PAGE_DOWN),
  ZOOM_IN("Zoom In", '+'),
  ZOOM_OUT("Zoom Out", '-'),
  ZOOM_TO_FIT("Zoom to Fit", SWT.HOME),
  ZOOM_TO_SELECTION("Zoom to Selection", 'z');

  private final String title;
  private final int stroke;

  PlanAction(String title, int stroke) {
    this.title = title;
    this.stroke = stroke;
  }

  public String title() {
    return title;
  }

  /** The modifiers and key that run this while the canvas has the focus; zero if there are none. */
  int stroke() {
    return stroke;
  }

  String tip() {
    String keys = stroke == SWT.NONE ? "" : " (" + Action.convertAccelerator(stroke) + ")";
    return title.replace("...", "") + keys;
  }
}
