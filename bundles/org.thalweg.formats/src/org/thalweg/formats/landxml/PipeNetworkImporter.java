package org.thalweg.formats.landxml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.text.Words;
import org.thalweg.formats.xml.XmlElement;
import org.thalweg.formats.xml.XmlReader;
import org.thalweg.model.io.InputException;

/** Reads the pipe networks of a LandXML file. Each counts as a layer. */
public final class PipeNetworkImporter implements Importer {
  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    return XmlReader.read(request.file(), (xml, root) -> new Contents(xml, request).read(root));
  }

  /** Sections come in any order, so the networks wait for the units and the points. */
  private static final class Contents {
    private final XmlReader xml;
    private final ImportRequest request;
    private final SourceData data = new SourceData();
    private final CgPoints points = new CgPoints();
    private final List<XmlElement> networks = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private Optional<XmlElement> units = Optional.empty();
    private Optional<XmlElement> system = Optional.empty();

    Contents(XmlReader xml, ImportRequest request) {
      this.xml = xml;
      this.request = request;
    }

    SourceData read(XmlElement root) throws InputException {
      xml.children(this::readSection);
      if (networks.isEmpty()) {
        throw root.fault(
            others.isEmpty()
                ? "holds no LandXML pipe network. Export it again with its pipe networks."
                : "has no such network. Choose from: " + Words.list(others) + ".");
      }
      if (networks.stream().map(each -> each.attribute("pipeNetType")).distinct().count() > 1) {
        throw root.fault(
            "holds networks of several kinds: "
                + Words.list(networks.stream().map(Contents::name).toList())
                + ". Name the one to read (--layer).");
      }
      if (!others.isEmpty()) {
        data.warn("left out its other networks: " + Words.list(others) + ".");
      }
      XmlElement stated =
          units.orElseThrow(() -> root.fault("states no Units. Export the file again."));
      Georeference.setUnits(stated, data);
      if (request.unit().isEmpty()) {
        system.ifPresent(element -> Georeference.setSystem(element, data));
      }
      PipeNetworkReader reader = new PipeNetworkReader(stated, request.unit(), points, data);
      for (XmlElement network : networks) {
        reader.read(network);
      }
      reader.finish();
      return data;
    }

    private void readSection(XmlElement section) throws InputException {
      switch (section.name().toLowerCase(Locale.ROOT)) {
        case "units" -> xml.children(this::readUnits);
        case "coordinatesystem" -> system = Optional.of(section);
        case "cgpoints" -> points.read(xml, new SourceData());
        case "pipenetworks" -> xml.children("PipeNetwork", this::readNetwork);
        default -> {}
      }
    }

    private void readUnits(XmlElement tag) {
      if (tag.is("Metric") || tag.is("Imperial")) {
        units = Optional.of(tag);
      }
    }

    private void readNetwork(XmlElement tag) throws InputException {
      if (request.wantsLayer(name(tag))) {
        networks.add(xml.tree(tag));
      } else {
        others.add(name(tag));
      }
    }

    private static String name(XmlElement network) {
      return network.attribute("name").orElse("unnamed");
    }
  }
}
