package org.thalweg.compare.diff;

/** The ways in which a plan can differ from an earlier one. */
public enum ChangeKind {
  MANHOLE_ADDED("Manholes added"),
  MANHOLE_REMOVED("Manholes removed"),
  MANHOLE_MOVED("Manholes moved"),
  /** An outfall where there was none, whether or not a manhole stood there. */
  OUTFALL_ADDED("Outfalls added"),
  OUTFALL_REMOVED("Outfalls removed"),
  LIFT_STATION_ADDED("Lift stations added"),
  LIFT_STATION_REMOVED("Lift stations removed"),
  /** A pipe where none ran. The halves of a divided pipe are not added. */
  PIPE_ADDED("Pipes added"),
  PIPE_REMOVED("Pipes removed"),
  /** Between the same manholes, with another radius or none. */
  PIPE_BENT("Pipes on another curve"),
  FLOW_REVERSED("Pipes reversed"),
  /** Another diameter, or a change between gravity and pressure. */
  SIZE_CHANGED("Pipes resized"),
  DEPTH_CHANGED("Pipes at another depth"),
  CUT_ADDED("Cuts added"),
  CUT_REMOVED("Cuts removed"),
  CUT_MOVED("Cuts moved");

  private final String title;

  ChangeKind(String title) {
    this.title = title;
  }

  /** The heading of a count or a legend entry. */
  public String title() {
    return title;
  }
}
