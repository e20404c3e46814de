package org.thalweg.formats.swmm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.network.DesignedPlan;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** Writes a SWMM 5 model in which every pipe carries its design flow. */
public final class SwmmExporter implements Exporter {
  private static final int LONGEST_TITLE = 200;
  private static final double MAP_MARGIN = 0.05;

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    DesignedPlan plan = DesignedPlan.of(request, "A SWMM model");
    InpText text = new InpText(plan.rules().units() == Units.US ? FlowUnit.CFS : FlowUnit.LPS);
    addTitle(text, "Site: " + request.site().getName() + "; " + request.alternative().getName());
    addTitle(text, "Steady design flows from Thalweg, under the rules " + plan.rules().id());
    plan.frame().crs().ifPresent(crs -> addTitle(text, InpText.CRS_NOTE + crs));
    RunOptions.write(plan, text);
    List<String> renamed = new ModelWriter(plan, text).write();
    if (!renamed.isEmpty()) {
      request.warn("Some ids are not legal in SWMM, so " + Words.list(renamed) + ".");
    }
    addMap(plan, text);
    AtomicFile.write(
        request.target(), out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    return List.of(request.target());
  }

  private static void addTitle(InpText text, String line) {
    String cut = line.substring(0, Math.min(line.length(), LONGEST_TITLE));
    text.add(Section.TITLE, Words.printable(cut).replace(';', ','));
  }

  private static void addMap(DesignedPlan plan, InpText text) {
    Envelope box = new Envelope();
    plan.pipes()
        .forEach(
            pipe ->
                box.expandToInclude(plan.frame().toOwn(Network.line(pipe)).getEnvelopeInternal()));
    box.expandBy(MAP_MARGIN * box.maxExtent());
    text.add(
        Section.MAP,
        "DIMENSIONS",
        Numbers.fixed(box.getMinX(), 3),
        Numbers.fixed(box.getMinY(), 3),
        Numbers.fixed(box.getMaxX(), 3),
        Numbers.fixed(box.getMaxY(), 3));
    text.add(
        Section.MAP,
        "Units",
        switch (plan.frame().unit()) {
          case METRE -> "Meters";
          case FOOT, US_SURVEY_FOOT -> "Feet";
          default -> "None";
        });
  }
}
