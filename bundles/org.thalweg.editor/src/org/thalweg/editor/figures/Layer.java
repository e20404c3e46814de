package org.thalweg.editor.figures;

/** What can be hidden on a canvas. */
public enum Layer {
  CURBS("Curbs"),
  CORRIDOR("Corridor"),
  CONTOURS("Contours"),
  INTERSECTIONS("Intersections"),
  REPAIRS("Curb Repairs"),
  UNSERVED("Unserved Streets"),
  OBSTACLES("Obstacles"),
  OTHER_SYSTEM("Other System"),
  LOADS("Loads"),
  MANHOLES("Manholes"),
  PIPES("Pipes"),
  CUTS("Cuts"),
  OUTFALLS("Outfalls"),
  LIFT_STATIONS("Lift Stations"),
  LABELS("Labels"),
  PROBLEMS("Problems");

  private final String title;

  Layer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
