package org.thalweg.formats.landxml;

import java.util.HashMap;
import java.util.Map;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.formats.xml.XmlReader;
import org.thalweg.model.io.InputException;

/** Streams the points and faces of one Surface element. */
final class Surfaces {
  private final XmlReader xml;
  private final HeightSurface surface;
  private final Map<Integer, Integer> indices = new HashMap<>();

  private Surfaces(XmlReader xml, HeightSurface surface) {
    this.xml = xml;
    this.surface = surface;
  }

  static void read(XmlReader xml, XmlElement tag, SourceData data) throws InputException {
    String given = tag.attribute("name").orElse("Surface");
    String name = given;
    for (int copy = 2; data.surface(name).pointCount() > 0; copy++) {
      name = given + " " + copy;
    }
    HeightSurface surface = data.surface(name);
    if (tag.attribute("state").orElse("").equalsIgnoreCase("existing")) {
      surface.markExistingGround();
    }
    Surfaces reader = new Surfaces(xml, surface);
    xml.children("Definition", definition -> xml.children(reader::readPart));
    if (surface.triangleCount() == 0) {
      data.warn(
          "the surface "
              + Words.quote(name)
              + " has no faces, and is left out. Export it with its points and faces.");
    }
  }

  private void readPart(XmlElement part) throws InputException {
    if (part.is("Pnts")) {
      xml.children("P", tag -> addPoint(xml.tree(tag)));
    } else if (part.is("Faces")) {
      xml.children("F", tag -> addFace(xml.tree(tag)));
    }
  }

  private void addPoint(XmlElement point) throws InputException {
    int id = (int) point.number("id");
    if (indices.containsKey(id)) {
      throw point.fault("a second point has the id " + id + ". Export the surface again.");
    }
    indices.put(id, surface.addPoint(CgPoints.written(point)));
  }

  /** An invisible face lies outside the surface's boundary, or in a hole. */
  private void addFace(XmlElement face) throws InputException {
    if (((int) face.number("i", 0) & 1) != 0) {
      return;
    }
    double[] ids = face.numbers();
    if (ids.length != 3 && ids.length != 4) {
      throw face.fault(
          "a face has "
              + Words.count(ids.length, "corner")
              + ", not 3 or 4. Export the surface again.");
    }
    int[] corners = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      corners[i] = indices.getOrDefault((int) ids[i], -1);
      if (corners[i] < 0) {
        throw face.fault(
            "a face names the point "
                + Numbers.brief(ids[i], 3)
                + ", which the surface lacks. Export the surface again.");
      }
    }
    surface.addFace(corners);
  }
}
