package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.Numbers;

/** Writes a collection of features from the plane into a frame, one to a line. */
record FeatureWriter(JsonGenerator json, SiteFrame frame) {
  /** The columns that are text, even where they hold only digits. */
  private static final Set<String> IDS = Set.of("id", "from", "to");

  /** The columns that the geometry takes the place of. */
  private static final Set<String> PLACE = Set.of("x", "y");

  void start() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    if (frame.crs().isEmpty()) {
      // The older standard's way to say that no system may be assumed.
      json.writeNullField("crs");
    } else if (!frame.isGeographic()) {
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField(
          "name", frame.crs().orElseThrow().replaceFirst("^EPSG:", "urn:ogc:def:crs:EPSG::"));
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeArrayFieldStart("features");
  }

  /** Starts a feature, and leaves its properties open. */
  void open(String kind, Geometry inPlane) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", inPlane.getGeometryType());
    json.writeFieldName("coordinates");
    coordinates(frame.toOwn(inPlane));
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("feature", kind);
  }

  /** The cells of a table's row, by column. */
  void properties(Map<String, String> row) throws IOException {
    for (Map.Entry<String, String> cell : row.entrySet()) {
      String text = cell.getValue();
      if (!PLACE.contains(cell.getKey())) {
        json.writeFieldName(cell.getKey());
        if (text.isEmpty()) {
          json.writeNull();
        } else if (IDS.contains(cell.getKey()) || Double.isNaN(Numbers.parse(text))) {
          json.writeString(text);
        } else {
          json.writeNumber(text);
        }
      }
    }
  }

  void close() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void coordinates(Geometry shape) throws IOException {
    if (shape instanceof Point) {
      position(shape.getCoordinate());
      return;
    }
    json.writeStartArray();
    if (shape instanceof GeometryCollection) {
      for (int i = 0; i < shape.getNumGeometries(); i++) {
        coordinates(shape.getGeometryN(i));
      }
    } else if (shape instanceof Polygon polygon) {
      ring(polygon.getExteriorRing(), true);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        ring(polygon.getInteriorRingN(i), false);
      }
    } else {
      for (Coordinate at : shape.getCoordinates()) {
        position(at);
      }
    }
    json.writeEndArray();
  }

  /** An outer ring runs anticlockwise, and a hole clockwise. */
  private void ring(LinearRing ring, boolean outer) throws IOException {
    coordinates(Orientation.isCCW(ring.getCoordinates()) == outer ? ring : ring.reverse());
  }

  private void position(Coordinate at) throws IOException {
    int decimals = frame.isGeographic() ? 9 : 4;
    json.writeStartArray();
    json.writeNumber(Numbers.fixed(at.x, decimals));
    json.writeNumber(Numbers.fixed(at.y, decimals));
    json.writeEndArray();
  }
}
