package org.thalweg.editor.figures;

import org.locationtech.jts.geom.LineSegment;

/**
 * Something that a comparison points out on a canvas.
 *
 * @param line in the world: a pipe from its upper end, a move from the old place to the new, or
 *     twice the same point
 * @param bulge that of a curved pipe
 */
public record Mark(Kind kind, LineSegment line, double bulge) {
  public Mark(Kind kind, LineSegment line) {
    this(kind, line, 0);
  }

  /** What is pointed out. Each differs in shape or side as well as in colour. */
  public enum Kind {
    ROUTE("Route of the profile"),
    MANHOLE_ADDED("Manhole added"),
    MANHOLE_REMOVED("Manhole removed"),
    MANHOLE_MOVED("Manhole moved"),
    WORKS_ADDED("Outfall or lift added"),
    WORKS_REMOVED("Outfall or lift removed"),
    PIPE_ADDED("Pipe added"),
    PIPE_REMOVED("Pipe removed"),
    PIPE_BENT("Curve changed"),
    FLOW_REVERSED("Flow reversed"),
    CUT_ADDED("Cut added"),
    CUT_REMOVED("Cut removed"),
    CUT_MOVED("Cut moved"),
    SIZE_CHANGED("Size changed"),
    DEPTH_CHANGED("Depth changed");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
