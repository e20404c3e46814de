package org.thalweg.formats;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * One thing in a file.
 *
 * @param geometry a point, a line or a polygon; a vertex without a height has NaN for z
 * @param layer empty where the format has no layers
 * @param fields its attributes, as text
 */
public record Feature(Geometry geometry, String layer, Map<String, String> fields) {
  /** The value of a field, whatever the case of its name. */
  public Optional<String> field(String name) {
    if (fields.containsKey(name)) {
      return Optional.of(fields.get(name));
    }
    return fields.keySet().stream().filter(name::equalsIgnoreCase).findFirst().map(fields::get);
  }
}
