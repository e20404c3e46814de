package org.thalweg.formats.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.formats.Feature;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.LengthUnit;
import org.thalweg.formats.SourceNetwork;
import org.thalweg.formats.crs.Conversion;
import org.thalweg.formats.network.NetworkLayout;
import org.thalweg.formats.network.Remarks;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.text.Numbers;
import org.thalweg.model.Layout;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.terrain.Grounds;

/** Reads an existing pipe network: into the plane of a site, or as a site of its own. */
public final class NetworkReader {
  /**
   * What was read.
   *
   * @param layout detached, with every manhole and pipe marked as existing
   * @param warnings what was assumed or left out, each naming the file
   */
  public record Result(Site site, Layout layout, List<String> warnings) {}

  /** How far beyond the roads a network may lie and still belong to the site, in metres. */
  private static final double FARTHEST = 1000;

  /** In metres: rims this far from the terrain are warned of, and this far are refused. */
  private static final double RIMS_APART = 1;

  private static final double RIMS_FAR_APART = 15;

  private final Path file;
  private final ImportOptions options = new ImportOptions();
  private final List<String> warnings = new ArrayList<>();
  private boolean withFlows = true;

  /** Takes a file, or a folder that holds pipes.csv. */
  public NetworkReader(Path path) {
    file = Files.isDirectory(path) ? path.resolve("pipes.csv") : path;
  }

  /** Adds the name of a network to read, where the file has several. */
  public NetworkReader layer(String name) {
    options.layer(name);
    return this;
  }

  /** Overrules the coordinate system that the file names. */
  public NetworkReader crs(String code) {
    options.crs(code);
    return this;
  }

  /** Overrules the unit of the coordinates, and gives that of levels which have none. */
  public NetworkReader unit(LengthUnit given) {
    options.units(given);
    return this;
  }

  /** Gives a setting that the file's importer declares. */
  public NetworkReader setting(String id, String value) {
    options.setting(id, value);
    return this;
  }

  /** Leaves out the file's own flows, so that the rules load the network. */
  public NetworkReader withoutFlows() {
    withFlows = false;
    return this;
  }

  /** Makes a site without alternatives, whose streets and ground follow the pipes. */
  public Result readAlone(IProgressMonitor monitor) throws InputException {
    Source source = source();
    Plane plane = Plane.of(source, nodes(source, "--crs"), options, warnings);
    Layout layout = layout(source, plane.conversion(), Ground.UNKNOWN);
    Site site = NetworkSite.around(layout, source, monitor);
    plane.describe(site);
    return new Result(site, layout, List.copyOf(warnings));
  }

  /** Reads into the plane of a site, which is not changed. */
  public Result read(Site site) throws InputException {
    Source source = sourceBesideStreets();
    String option = "--existing-crs";
    Located nodes = nodes(source, option);
    Envelope extent = Features.extent(nodes.features());
    Conversion conversion =
        Plane.of(site)
            .admit(source, nodes.crs(), options.units, extent, Optional.of(option), warnings);
    Envelope roads = site.getNeighborhood().getCorridor().getEnvelopeInternal();
    if (!isNear(conversion.apply(extent), roads)) {
      if (nodes.crs().isPresent() || !isNear(extent, roads)) {
        throw source.fault(
            "misses the site. It spans %s, and the streets, in the same coordinates, span %s. Check its unit and its coordinate system (%s)."
                .formatted(
                    Places.span(extent), Places.span(conversion.reverse().apply(roads)), option));
      }
      warnings.add(source.about("is taken to be in the site's metric plane, where alone it fits."));
      conversion = Conversion.scaling(LengthUnit.METRE);
    }
    Ground ground = Grounds.of(site.getTerrain());
    Layout layout = layout(source, conversion, ground);
    compareRims(source, layout, ground);
    return new Result(site, layout, List.copyOf(warnings));
  }

  /** New pipes take their levels from the terrain, so it must share the network's datum. */
  private void compareRims(Source source, Layout layout, Ground ground) throws InputException {
    double[] heights =
        layout.getManholes().stream()
            .mapToDouble(each -> each.getGround() - ground.levelAt(each.getX(), each.getY()))
            .filter(height -> Double.isFinite(height) && height != 0)
            .sorted()
            .toArray();
    double usual = heights.length == 0 ? 0 : heights[heights.length / 2];
    if (Math.abs(usual) > RIMS_APART) {
      String message =
          "has rims about %s %s the site's ground. Give terrain (--terrain) with the same datum and unit of height."
              .formatted(Numbers.distance(Math.abs(usual)), usual > 0 ? "above" : "below");
      if (Math.abs(usual) > RIMS_FAR_APART) {
        throw source.fault(message);
      }
      warnings.add(source.about(message));
    }
  }

  private static boolean isNear(Envelope network, Envelope roads) {
    return !network.isNull() && network.distance(roads) <= FARTHEST;
  }

  /** Here --layer is the street file's, so a message must name the network's own option. */
  private Source sourceBesideStreets() throws InputException {
    try {
      return source();
    } catch (InputException fault) {
      throw new InputException(
          String.valueOf(fault.getMessage()).replace("(--layer)", "(--existing-layer)"), fault);
    }
  }

  private Source source() throws InputException {
    warnings.clear();
    Format<Importer> format = Importers.networkFormatOf(file);
    ImportRequest request =
        ImportRequest.of(file)
            .withLayers(options.layers)
            .withSettings(format.settings(options.settings));
    try {
      Source source = PluginData.read(format, options.units.map(request::withUnit).orElse(request));
      if (source.data().network().pipes().isEmpty()) {
        throw source.fault("holds no pipes. Check the path, or export the network again.");
      }
      warnings.addAll(source.warnings(layer -> true));
      return source;
    } catch (IOException fault) {
      throw Importers.unreadable(file, fault);
    } catch (OutOfMemoryError full) {
      throw Importers.tooLarge(file, full);
    }
  }

  private Located nodes(Source source, String option) throws InputException {
    GeometryFactory geometry = new GeometryFactory();
    List<Feature> places =
        source.data().network().nodes().stream()
            .map(node -> new Coordinate(node.x(), node.y()))
            .filter(Coordinate::isValid)
            .map(at -> new Feature(geometry.createPoint(at), "", Map.of()))
            .toList();
    if (places.isEmpty()) {
      throw source.fault(
          "has no nodes with coordinates. Give them some: a plan is drawn to scale.");
    }
    return Located.of(source, places, options.crs, Optional.of(option));
  }

  private Layout layout(Source source, Conversion conversion, Ground ground) throws InputException {
    Remarks remarks = new Remarks();
    SourceNetwork network = source.data().network();
    Layout layout =
        new NetworkLayout(file.toString(), conversion.toPlane(), remarks)
            .of(network, ground, withFlows);
    remarks.tell(remark -> warnings.add(source.about(remark)));
    if (withFlows && layout.getPipes().stream().noneMatch(Pipe::isPreloaded)) {
      warnings.add(source.about("states no flows, so the rules' loads apply to its pipes."));
    }
    return layout;
  }
}
