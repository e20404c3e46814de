package org.thalweg.formats.landxml;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.formats.xml.XmlReader;
import org.thalweg.model.DrawingKind;
import org.thalweg.model.io.InputException;

/** Reads the alignments, surfaces and named points of a LandXML file. */
public final class LandXmlImporter implements Importer {
  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    return XmlReader.read(request.file(), (xml, root) -> new Contents(xml).read(root, request));
  }

  /** Sections come in any order, so alignments wait for the units and the points that they need. */
  private static final class Contents {
    private final XmlReader xml;
    private final SourceData data = new SourceData();
    private final CgPoints points = new CgPoints();

    /** Each CoordGeom, with the start tag of its alignment. */
    private final Map<XmlElement, XmlElement> alignments = new LinkedHashMap<>();

    private final Allowance elements = new Allowance(100_000, "elements of alignments");
    private final Set<String> others = new TreeSet<>();
    private Optional<XmlElement> system = Optional.empty();

    Contents(XmlReader xml) {
      this.xml = xml;
    }

    SourceData read(XmlElement root, ImportRequest request) throws InputException {
      if (!root.is("LandXML")) {
        throw root.fault(
            "is XML, but not LandXML: it starts with "
                + Words.quote(root.name())
                + ". Export it as LandXML.");
      }
      xml.children(this::readSection);
      if (request.unit().isEmpty()) {
        system.ifPresent(element -> Georeference.setSystem(element, data));
      }
      Alignments lines =
          new Alignments(points, request.unit().or(data::unit).orElse(LengthUnit.METRE));
      for (XmlElement geometry : alignments.keySet()) {
        lines.add(alignments.get(geometry), geometry, data);
      }
      if (data.features().isEmpty() && data.surfaces().isEmpty()) {
        throw new InputException(
            "%s: holds no alignments, points or surfaces with faces%s. Export it again with the streets or the ground."
                .formatted(request.file(), others.isEmpty() ? "" : ", only " + Words.list(others)));
      }
      data.setKind(DrawingKind.CENTRELINES);
      return data;
    }

    private void readSection(XmlElement section) throws InputException {
      switch (section.name().toLowerCase(Locale.ROOT)) {
        case "units" -> xml.children(this::readUnits);
        case "coordinatesystem" -> system = Optional.of(section);
        case "cgpoints" -> points.read(xml, data);
        case "surfaces" -> xml.children("Surface", tag -> Surfaces.read(xml, tag, data));
        case "alignments" -> xml.children("Alignment", this::readAlignment);
        case "pipenetworks", "parcels", "planfeatures", "survey" -> others.add(section.name());
        default -> {}
      }
    }

    private void readUnits(XmlElement units) throws InputException {
      if (units.is("Metric") || units.is("Imperial")) {
        Georeference.setUnits(units, data);
      }
    }

    private void readAlignment(XmlElement alignment) throws InputException {
      xml.children(
          "CoordGeom",
          tag -> {
            XmlElement geometry = xml.tree(tag);
            elements.spend(1 + geometry.children().size());
            alignments.put(geometry, alignment);
          });
    }
  }
}
