package org.thalweg.formats.swmm;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceData;
import org.thalweg.formats.SourceNetwork;
import org.thalweg.formats.SourceNode;
import org.thalweg.formats.SourcePipe;
import org.thalweg.formats.crs.Crs;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.swmm.InpFile.Line;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** Reads the network and the steady flows of a SWMM 5 input file. */
public final class SwmmImporter implements Importer {
  /** By this share the stated lengths may differ from the drawn ones, and still show the unit. */
  private static final double SCALE_SLACK = 0.1;

  @Override
  public SourceData read(ImportRequest request) throws IOException, InputException {
    InpFile file = new InpFile(request.file());
    SourceData data = new SourceData();
    FlowUnit unit = flowUnit(file, data);
    Remarks remarks = new Remarks();
    NodeReader nodes = new NodeReader(file, unit, data.network(), remarks);
    nodes.read();
    LinkReader links = new LinkReader(file, unit, nodes, data.network(), remarks);
    links.read();
    new InflowReader(file, unit, nodes, remarks).read();
    remarks.tell(data::warn);
    links.roughness().tell(data::warn);
    if (request.unit().isEmpty()) {
      locate(file, unit, data);
    }
    return data;
  }

  private static FlowUnit flowUnit(InpFile file, SourceData data) throws InputException {
    Optional<Line> line = file.last("OPTIONS", "FLOW_UNITS");
    if (line.isEmpty()) {
      data.warn("states no FLOW_UNITS, and so is in cubic feet a second and feet, as in SWMM.");
      return FlowUnit.CFS;
    }
    String name = line.get().key(1);
    return Stream.of(FlowUnit.values())
        .filter(unit -> unit.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                line.get()
                    .fault(
                        Words.quote(name)
                            + " is no unit of flow. Give CFS, GPM, MGD, CMS, LPS or MLD."));
  }

  /** SWMM never uses its map, whose unit is often unset or wrong. The conduits' lengths tell. */
  private static void locate(InpFile file, FlowUnit unit, SourceData data) {
    String stated = file.last("MAP", "UNITS").map(line -> line.key(1)).orElse("");
    double scale = scale(data.network());
    data.setUnit(
        Stream.of(LengthUnit.METRE, LengthUnit.FOOT, LengthUnit.MILLIMETRE, LengthUnit.INCH)
            .filter(each -> Math.abs(scale / each.metres() - 1) < SCALE_SLACK)
            .findFirst()
            .orElse(
                switch (stated) {
                  case "METERS" -> LengthUnit.METRE;
                  case "FEET" -> LengthUnit.FOOT;
                  default -> unit.length;
                }));
    if (stated.equals("DEGREES")) {
      data.setCrs(Crs.WGS84);
    }
    for (Line line : file.section("TITLE")) {
      String text = String.join(" ", line.words());
      if (text.startsWith(InpText.CRS_NOTE)) {
        Crs.named(text.substring(InpText.CRS_NOTE.length())).map(Crs::code).ifPresent(data::setCrs);
      }
    }
  }

  /** The median of the metres that a conduit has to each unit of the map; NaN if none has. */
  private static double scale(SourceNetwork network) {
    Map<String, SourceNode> nodes = new HashMap<>();
    network.nodes().forEach(node -> nodes.put(node.id(), node));
    double[] scales =
        network.pipes().stream()
            .mapToDouble(pipe -> pipe.length() / drawn(pipe, nodes))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return scales.length == 0 ? Double.NaN : scales[scales.length / 2];
  }

  private static double drawn(SourcePipe pipe, Map<String, SourceNode> nodes) {
    SourceNode from = nodes.get(pipe.from());
    SourceNode to = nodes.get(pipe.to());
    return Math.hypot(from.x() - to.x(), from.y() - to.y());
  }
}
