package org.thalweg.formats.obstacles;

/** What the fields of an obstacle file may say. Each is looked for under its id, unless named. */
public enum ObstacleField {
  NAME("name", "Name"),
  DIAMETER("diameter", "Diameter"),
  COVER("cover", "Depth to the top"),
  INVERT_START("invert_start", "Invert at the start"),
  INVERT_END("invert_end", "Invert at the end");

  private final String id;
  private final String title;

  ObstacleField(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }
}
