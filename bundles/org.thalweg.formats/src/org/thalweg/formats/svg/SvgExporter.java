package org.thalweg.formats.svg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.engineering.RuleSets;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.labels.Labeller;
import org.thalweg.model.Alternative;
import org.thalweg.model.Layout;
import org.thalweg.model.Site;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** Draws a plan on one sheet, to scale, with a title block and a legend. */
public final class SvgExporter implements Exporter {
  /** Keeps a sheet sensible for a plan that has no pipes yet, or only stubs. In metres. */
  private static final double SHORTEST_TYPICAL_PIPE = 10;

  private static final double USUAL_PIPE = 50;

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    byte[] drawing = draw(request.site(), request.alternative()).getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(request.target(), stream -> stream.write(drawing));
    return files(request);
  }

  private static String draw(Site site, Alternative alternative) throws InputException {
    SiteFrame frame = SiteFrame.of(site).planar();
    Layout layout = alternative.getLayout();
    Network network = Network.of(alternative);
    PipeSizes sizes = new PipeSizes(site, alternative, network);
    Sheet sheet =
        new Sheet(extent(site, layout), typicalPipe(layout), RuleSets.unitsOf(alternative));
    Backdrop backdrop = new Backdrop(site, frame, sheet);
    Sewers sewers = new Sewers(layout, network, sizes, sheet);

    Svg svg = new Svg(sheet.width(), sheet.height());
    Labeller<Label> labeller =
        new Labeller<>(
            sheet.map(),
            (label, box) -> label.draw(svg, box),
            (from, to) -> svg.line(from, to, Style.LEADER, ""));
    svg.title(TitleBlock.title(site));
    Symbol.define(svg);
    svg.rectangle(new Envelope(0, sheet.width(), 0, sheet.height()), "fill='#fff'");
    backdrop.draw(svg, labeller);
    new Neighbours(site, alternative, sheet).draw(svg, labeller.curbs());
    sewers.draw(svg, labeller.solid());
    svg.open("labels", "text-anchor='middle' stroke='#fff' stroke-width='2' paint-order='stroke'");
    int unlabelled = sewers.label(labeller);
    backdrop.labelContours(labeller);
    svg.close();
    svg.rectangle(sheet.map(), Style.FRAME);
    new TitleBlock(site, frame, alternative, sizes, sheet)
        .draw(svg, backdrop.contourInterval(), unlabelled);
    return svg.finish();
  }

  private static Envelope extent(Site site, Layout layout) {
    Envelope extent = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    layout.getManholes().forEach(manhole -> extent.expandToInclude(manhole.getX(), manhole.getY()));
    layout
        .getUnserved()
        .forEach(street -> extent.expandToInclude(street.getCentreline().getEnvelopeInternal()));
    if (extent.isNull()) {
      extent.expandToInclude(0, 0);
    }
    return extent;
  }

  private static double typicalPipe(Layout layout) {
    double[] lengths = layout.getPipes().stream().mapToDouble(Network::length).sorted().toArray();
    return lengths.length == 0
        ? USUAL_PIPE
        : Math.max(SHORTEST_TYPICAL_PIPE, lengths[lengths.length / 2]);
  }
}
