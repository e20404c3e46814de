package org.thalweg.formats.landxml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Feature;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.formats.xml.XmlReader;
import org.thalweg.model.io.InputException;

/**
 * The named points of a file, and the positions that refer to them. LandXML puts northing first.
 */
final class CgPoints {
  private static final String LAYER = "CgPoints";
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Map<String, Coordinate> named = new HashMap<>();

  /** Reads a CgPoints element, and the groups within it. */
  void read(XmlReader xml, SourceData data) throws InputException {
    xml.children(
        tag -> {
          if (tag.is("CgPoints")) {
            read(xml, data);
          } else if (tag.is("CgPoint")) {
            add(xml.tree(tag), data);
          }
        });
  }

  /** The position in an element's text, or else that of the point which it names. */
  Coordinate position(XmlElement element) throws InputException {
    Optional<String> reference = element.attribute("pntRef");
    return element.text().isEmpty() && reference.isPresent()
        ? named(reference.get(), element)
        : written(element);
  }

  Coordinate named(String name, XmlElement user) throws InputException {
    if (!named.containsKey(name)) {
      throw user.fault(
          "the %s names the point %s, which the file lacks. Export it again, with its points."
              .formatted(user.name(), Words.quote(name)));
    }
    return named.get(name).copy();
  }

  /** The position in an element's text. Without a height, z is NaN. */
  static Coordinate written(XmlElement element) throws InputException {
    double[] numbers = element.numbers();
    if (numbers.length != 2 && numbers.length != 3) {
      throw element.fault(
          "the %s has %s. Give a northing, an easting and perhaps a height."
              .formatted(element.name(), Words.count(numbers.length, "number")));
    }
    return new Coordinate(numbers[1], numbers[0], numbers.length == 3 ? numbers[2] : Double.NaN);
  }

  /** A group lists its members again, as references without a position. */
  private void add(XmlElement point, SourceData data) throws InputException {
    if (!point.text().isEmpty()) {
      Coordinate at = written(point);
      point.attribute("name").ifPresent(name -> named.putIfAbsent(name, at));
      data.add(new Feature(GEOMETRY.createPoint(at), LAYER, Map.of()));
    }
  }
}
