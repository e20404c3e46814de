package org.thalweg.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.thalweg.engineering.check.CheckRequest;
import org.thalweg.engineering.check.RuleCheck;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.Feature;
import org.thalweg.formats.HeightRaster;
import org.thalweg.formats.HeightSurface;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.Importer;
import org.thalweg.formats.SourceData;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;

/** The one class of a plug-in that breaks its contracts as it is told. */
public final class Careless implements Importer, Exporter, RuleCheck {
  /** The file holds a kind of thing, and the three figures of its second vertex. */
  @Override
  public SourceData read(ImportRequest request) throws IOException {
    String[] words = Files.readString(request.file()).split(" ");
    Coordinate odd =
        new Coordinate(
            Double.parseDouble(words[1]),
            Double.parseDouble(words[2]),
            Double.parseDouble(words[3]));
    Coordinate[] line = {new Coordinate(1000, 2000, 5), odd, new Coordinate(1200, 2000, 5)};
    SourceData data = new SourceData();
    if (words[0].equals("line")) {
      data.add(new Feature(new GeometryFactory().createLineString(line), "curbs", Map.of()));
    } else if (words[0].equals("surface")) {
      HeightSurface ground = data.surface("ground");
      ground.addFace(ground.addPoint(line[0]), ground.addPoint(odd), ground.addPoint(line[2]));
    } else {
      AffineTransformation placement = new AffineTransformation(10, 0, odd.x, 0, 10, odd.y);
      data.setRaster(HeightRaster.of(4, 4, placement, (columns, rows) -> new double[(int) odd.z]));
    }
    return data;
  }

  @Override
  public List<Path> export(ExportRequest request) {
    request.monitor().worked(1);
    meddle(request.site(), request.alternative(), request.settings().text("deed"));
    request.warn("It has " + request.site().getAlternatives().size() + " alternatives.");
    return List.of(request.target());
  }

  @Override
  public void check(CheckRequest request) {
    meddle(request.site(), request.alternative(), request.settings().text("deed"));
    request
        .alternative()
        .getLayout()
        .getPipes()
        .forEach(pipe -> request.report(pipe, "starts at " + pipe.getFrom().getX()));
  }

  private static void meddle(Site site, Alternative plan, String deed) {
    switch (deed) {
      case "move" -> plan.getLayout().getManholes().get(0).setX(7);
      case "clear" -> plan.getLayout().getPipes().clear();
      case "rename" -> site.setName("Mine");
      case "hide" -> {
        try {
          meddle(site, plan, "move");
        } catch (IllegalStateException stopped) {
          meddle(site, plan, "");
        }
      }
      case "shift" ->
          site.getNeighborhood()
              .getCorridor()
              .apply(AffineTransformation.translationInstance(5, 5));
      default -> plan.setName(plan.getName());
    }
  }
}
