package org.thalweg.editor.tools;

import java.util.function.Consumer;
import org.eclipse.gef.Tool;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.policies.PlanRequest.Intent;
import org.thalweg.model.StreetDrawing;

/** The tools of a canvas. */
public enum PlanTool {
  SELECT("Select", 'V', "Click or drag a box to select. Drag a manhole, cut or pipe end."),
  PAN("Pan", 'H', "Drag to pan. The middle button or Space pans in every tool."),
  MANHOLE("Insert Manhole", 'M', "Click a pipe to split it, or open ground to add a manhole."),
  PIPE("Draw Pipe", 'P', "Click a manhole, then a manhole, pipe or open ground. Esc ends."),
  REVERSE("Reverse Pipe", 'R', "Click a pipe to turn it round. The nearest cut above it moves."),
  CUT("Move Cut", 'C', "Click a pipe to bring the nearest cut of its loop there."),
  OUTFALL("Add Outfall", 'O', "Click a manhole, or click open ground and draw a pipe there."),
  DELETE("Delete", 'E', "Click a manhole or a pipe to delete it."),
  TRACE_UPSTREAM(
      "Trace Upstream", 'U', "Click to select all that drains through a manhole or pipe."),
  TRACE_DOWNSTREAM(
      "Trace Downstream", 'D', "Click a manhole or a pipe to select its way to the outfall."),
  CURB("Draw Curb", 'B', "Click from one loose end (red) to another, or end with Enter.");

  private final String title;
  private final char key;
  private final String hint;

  PlanTool(String title, char key, String hint) {
    this.title = title;
    this.key = key;
    this.hint = hint;
  }

  public String title() {
    return title;
  }

  /** The key that picks this tool while the canvas has the focus. */
  public char key() {
    return key;
  }

  /** How to use it, for the status line. */
  public String hint() {
    return hint;
  }

  Tool create(
      ToolContext context, Consumer<Coordinate> onClick, Consumer<StreetDrawing> onCurbDrawn) {
    return switch (this) {
      case SELECT -> new SelectTool(context);
      case PAN -> new PanTool(context, onClick);
      case MANHOLE -> new RequestTool(context, Intent.ADD_MANHOLE);
      case PIPE -> new PipeTool(context);
      case REVERSE -> new RequestTool(context, Intent.REVERSE);
      case CUT -> new RequestTool(context, Intent.CUT);
      case OUTFALL -> new RequestTool(context, Intent.ADD_OUTFALL);
      case DELETE -> new RequestTool(context, Intent.DELETE);
      case TRACE_UPSTREAM -> new TraceTool(context, Trace.UPSTREAM);
      case TRACE_DOWNSTREAM -> new TraceTool(context, Trace.DOWNSTREAM);
      case CURB -> new CurbTool(context, onCurbDrawn);
    };
  }
}
