package org.thalweg.formats.obstacles;

/** What the fields of an obstacle file may say. Each is looked for under its id, unless named. */
public enum ObstacleField {
  NAME("name", "Name"),
  DIAMETER("diameter", "Diameter"),
  COVER("cover", "Depth to the top"),
  INVERT_START("invert_start", "Invert at the start"),
  INVERT_END("invert_end", "Invert at the end");

  /** The longest name of a field in a shapefile. */
  private static final int SHORT = 10;

  private final String id;
  private final String title;

  ObstacleField(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public String id() {
    return id;
  }

  /** Whether a field has the usual name, whole or as a shapefile cuts it short. */
  public boolean isUsualName(String field) {
    return field.equalsIgnoreCase(id)
        || field.equalsIgnoreCase(id.substring(0, Math.min(SHORT, id.length())));
  }

  public String title() {
    return title;
  }
}
