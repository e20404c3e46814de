package org.thalweg.formats.landxml;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.network.DesignedPlan;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;

/** Writes a plan as one LandXML 1.2 pipe network, in the site's own coordinates and unit. */
public final class LandXmlExporter implements Exporter {
  private static final String NAMESPACE = "http://www.landxml.org/schema/LandXML-1.2";
  private static final String EPSG = "EPSG:";

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    DesignedPlan plan = DesignedPlan.of(request, "A LandXML pipe network");
    WrittenUnits units = WrittenUnits.nearest(plan.frame().unit());
    if (units.length() != plan.frame().unit()) {
      request.warn(
          "LandXML has no %s, so the file is in %s."
              .formatted(plan.frame().unit().plural(), units.length().plural()));
    }
    AtomicFile.write(
        request.target(),
        out -> {
          try {
            write(request, plan, units, new IndentedXml(out));
          } catch (XMLStreamException fault) {
            throw fault.getCause() instanceof IOException cause ? cause : new IOException(fault);
          }
        });
    return List.of(request.target());
  }

  private static void write(
      ExportRequest request, DesignedPlan plan, WrittenUnits units, IndentedXml xml)
      throws XMLStreamException {
    // The schema demands a time. Midnight keeps two exports of one plan alike.
    String today = LocalDate.now(ZoneId.systemDefault()).toString();
    xml.open("LandXML", "xmlns", NAMESPACE, "version", "1.2", "date", today, "time", "00:00:00");
    units.write(xml);
    Optional<String> crs = plan.frame().crs();
    if (crs.isPresent()) {
      String code = crs.get().startsWith(EPSG) ? crs.get().substring(EPSG.length()) : "";
      xml.empty("CoordinateSystem", "desc", crs.get(), "epsgCode", code);
    }
    xml.empty("Project", "name", or(request.site().getName(), "Site"));
    xml.empty("Application", "name", "Thalweg");
    xml.open("PipeNetworks");
    xml.open(
        "PipeNetwork",
        "name",
        or(request.alternative().getName(), request.alternative().getId()),
        "pipeNetType",
        plan.rules().loads().system() == SewerSystem.STORM ? "storm" : "sanitary");
    new PipeNetworkWriter(plan, units, xml).write();
    xml.close();
    xml.close();
    xml.close();
  }

  private static String or(String name, String fallback) {
    return name.isBlank() ? fallback : name;
  }
}
