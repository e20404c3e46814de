package org.thalweg.formats;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** One thing in a file: a shape, on a layer, with fields. */
public final class Feature {
  private final Geometry geometry;
  private final String layer;
  private final Map<String, String> fields;

  /**
   * Makes a feature, which keeps the shape and the fields without copying them.
   *
   * @param geometry a point, a line or a polygon; a vertex without a height has NaN for z
   * @param layer empty where the format has no layers
   * @param fields its attributes, as text
   */
  public Feature(Geometry geometry, String layer, Map<String, String> fields) {
    this.geometry = geometry;
    this.layer = layer;
    this.fields = fields;
  }

  public Geometry geometry() {
    return geometry;
  }

  public String layer() {
    return layer;
  }

  public Map<String, String> fields() {
    return fields;
  }

  /** The value of a field, whatever the case of its name. */
  public Optional<String> field(String name) {
    if (fields.containsKey(name)) {
      return Optional.of(fields.get(name));
    }
    return fields.keySet().stream().filter(name::equalsIgnoreCase).findFirst().map(fields::get);
  }

  /** The same feature with another shape. */
  public Feature withGeometry(Geometry shape) {
    return new Feature(shape, layer, fields);
  }

  @Override
  public String toString() {
    return layer + " " + geometry + " " + fields;
  }
}
