package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.ExportRequest;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.csv.JsonNumbers;
import org.thalweg.formats.csv.PlanTables;
import org.thalweg.formats.csv.Table;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.Utility;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;

/** Writes manholes, pipes and obstacles as features, with the columns of the plan's tables. */
public final class GeoJsonExporter implements Exporter {
  private static final String DEGREES = "degrees";
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  @Override
  public List<Path> export(ExportRequest request) throws IOException, InputException {
    SiteFrame frame = frame(request);
    Units units = RuleSets.unitsOf(request.alternative());
    AtomicFile.write(
        request.target(),
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            FeatureWriter features = new FeatureWriter(json, frame);
            features.start();
            writeSystem(request, request.alternative(), units, features);
            for (Alternative other : Systems.others(request.site(), request.alternative())) {
              writeSystem(request, other, units, features);
            }
            for (Obstacle obstacle : request.site().getObstacles()) {
              writeObstacle(obstacle, units, features);
            }
            features.finish();
          }
        });
    return files(request);
  }

  /** Degrees are always those of WGS 84, as RFC 7946 demands. */
  private static SiteFrame frame(ExportRequest request) throws InputException {
    SiteFrame own = SiteFrame.of(request.site());
    if (own.isGeographic() || request.settings().flag(DEGREES)) {
      return own.inDegrees()
          .orElseThrow(
              () ->
                  new InputException(
                      "The site has no coordinate system, so it has no longitude and latitude. Export it in its own coordinates."));
    }
    if (own.crs().isEmpty()) {
      request.warn(
          "The site has no coordinate system. A GIS may take its "
              + own.unit().plural()
              + " for degrees until you assign one.");
    }
    return own;
  }

  private static void writeSystem(
      ExportRequest request, Alternative system, Units units, FeatureWriter features)
      throws IOException {
    GradeLine grade = PlanTables.gradeLine(system, request::warn);
    String prefix = system == request.alternative() ? "" : "other-";
    JsonGenerator json = features.json();
    Table manholes = PlanTables.manholes(system, grade).withTwins(units);
    int row = 0;
    for (Manhole manhole : system.getLayout().getManholes()) {
      features.open(
          prefix + "manhole", GEOMETRY.createPoint(new Coordinate(manhole.getX(), manhole.getY())));
      features.properties(manholes.row(row++));
      json.writeNumberField("existing", manhole.isExisting() ? 1 : 0);
      features.close();
    }
    Table pipes = PlanTables.pipes(system, grade).withTwins(units);
    row = 0;
    for (Pipe pipe : system.getLayout().getPipes()) {
      features.open(prefix + "pipe", Network.line(pipe));
      features.properties(pipes.row(row++));
      json.writeNumberField("existing", pipe.isExisting() ? 1 : 0);
      features.close();
    }
  }

  private static void writeObstacle(Obstacle obstacle, Units units, FeatureWriter features)
      throws IOException {
    JsonGenerator json = features.json();
    features.open(obstacle instanceof Utility ? "utility" : "no-dig", obstacle.getGeometry());
    json.writeStringField("id", obstacle.getId());
    json.writeStringField("name", obstacle.getName());
    if (obstacle instanceof Utility utility && utility.getDiameter() != null) {
      JsonNumbers.write(json, "diameter_m", utility.getDiameter(), 4, units);
    }
    if (obstacle instanceof Utility utility && utility.getCover() != null) {
      JsonNumbers.write(json, "cover_m", utility.getCover(), 4, units);
    }
    features.close();
  }
}
