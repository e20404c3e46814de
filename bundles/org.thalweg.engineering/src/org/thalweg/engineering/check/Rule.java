package org.thalweg.engineering.check;

import java.util.Locale;

/** What a finding is about. More constants may follow. */
public enum Rule {
  NETWORK("Network"),
  CORRIDOR("Corridor"),
  CENTRELINE("Centreline"),
  RADIUS("Radius"),
  CROSSING("Crossing"),
  SEPARATION("Separation"),
  SPACING("Spacing"),
  TURN("Turn"),
  NO_DIG("No-dig area"),
  HORIZONTAL_CLEARANCE("Horizontal clearance"),
  MANHOLE_CLEARANCE("Manhole clearance"),
  VERTICAL_CLEARANCE("Vertical clearance"),
  NARROW_STREET("Narrow street"),
  CUT("Cut"),
  SERVICE("Service"),
  GROUND("Ground"),
  DESIGN("Design"),
  LOADS("Loads"),
  FLOW("Flow"),
  SIZE("Size"),
  CAPACITY("Capacity"),
  GRADE_LINE("Grade line"),
  VELOCITY("Velocity"),
  TRACTIVE_FORCE("Tractive force"),
  SLOPE("Slope"),
  OVERSIZING("Oversizing"),
  COVER("Cover"),
  DEPTH("Depth"),
  DROP("Drop"),
  LIFT_STATION("Lift station"),
  FORCE_MAIN("Force main"),
  OUTFALL("Outfall"),
  LOCK("Lock"),
  COST("Cost"),
  /** A rule of a plug-in, whose name begins the message. */
  PLUGIN("Plug-in");

  private final String title;

  Rule(String title) {
    this.title = title;
  }

  /** The name for scripts, such as {@code lift-station}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The name for people. */
  public String title() {
    return title;
  }
}
