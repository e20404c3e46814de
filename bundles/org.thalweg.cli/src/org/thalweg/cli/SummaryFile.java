package org.thalweg.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.thalweg.cli.rules.Assumed;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.csv.JsonFile;
import org.thalweg.formats.csv.JsonNumbers;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Repair;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.UnservedStreet;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;
import org.thalweg.planning.run.PlanResult;

/** summary.json: the figures of a run, and all that it has to report. Scripts rely on its keys. */
record SummaryFile(
    Site site,
    PlanResult result,
    List<String> inputWarnings,
    Assumed assumed,
    Map<String, Double> seconds) {
  void write(Path file) throws IOException, InputException {
    List<Finding> findings = findings();
    JsonFile.write(
        file,
        json -> {
          figures(json);
          settings(json);
          assumed.in(units()).write(json);
          loads(json);
          reports(json, findings);
        });
  }

  private void figures(JsonGenerator json) throws IOException {
    Layout layout = layout();
    Design design =
        result.alternative().isPresent() ? result.alternative().get().getDesign() : null;
    json.writeStringField("crs", site.getCrs());
    json.writeStringField("units", units().id());
    json.writeStringField(
        "currency", result.alternative().map(plan -> RuleSets.moneyOf(plan).symbol()).orElse(""));
    json.writeNumberField("intersections", site.getNeighborhood().getIntersections().size());
    json.writeNumberField("roads", site.getNeighborhood().getRoads().size());
    json.writeNumberField("manholes", layout.getManholes().size());
    json.writeNumberField("pumps", design == null ? 0 : design.getLiftStations().size());
    json.writeNumberField("cuts", layout.getCuts().size());
    JsonNumbers.write(
        json,
        "pipe_length_m",
        layout.getPipes().stream().mapToDouble(Network::length).sum(),
        4,
        units());
    JsonNumbers.write(json, "cost", design == null ? Double.NaN : design.getCost(), 2);
    JsonNumbers.write(json, "upkeep", design == null ? Double.NaN : design.getUpkeep(), 2);
    JsonNumbers.write(
        json, "force_main_length_m", design == null ? 0 : forceMainLength(design), 4, units());
    json.writeBooleanField("feasible", result.isLegal());
    json.writeBooleanField("placement_optimal", result.placementOptimal());
    json.writeStringField("failure", result.failure().isPresent() ? result.failure().get() : null);
    json.writeObjectFieldStart("seconds");
    for (Map.Entry<String, Double> stage : seconds.entrySet()) {
      JsonNumbers.write(json, stage.getKey(), stage.getValue(), 3);
    }
    json.writeEndObject();
  }

  private static double forceMainLength(Design design) {
    return design.getPipes().stream()
        .filter(PipeDesign::isForceMain)
        .mapToDouble(sized -> Network.length(sized.getPipe()))
        .sum();
  }

  private void settings(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("settings");
    if (result.alternative().isPresent()) {
      Alternative plan = result.alternative().get();
      json.writeStringField("rules", plan.getRules());
      for (Map.Entry<String, String> setting : plan.getSettings()) {
        json.writeStringField(setting.getKey(), setting.getValue());
      }
    }
    json.writeEndObject();
  }

  /** A second system may have come too near since this one was checked. */
  private List<Finding> findings() throws InputException {
    Optional<Alternative> first =
        result
            .alternative()
            .filter(
                plan ->
                    site.getAlternatives().stream()
                        .anyMatch(each -> plan.getId().equals(each.getAround())));
    return first.isPresent()
        ? PlanChecker.check(site, first.get(), RuleSets.of(first.get()))
        : result.findings();
  }

  private void reports(JsonGenerator json, List<Finding> findings) throws IOException {
    JsonFile.texts(json, "notes", result.notes());
    JsonFile.texts(
        json,
        "warnings",
        Stream.concat(inputWarnings.stream(), result.warnings().stream()).toList());
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("rule", finding.rule().id());
      json.writeStringField("severity", finding.isError() ? "error" : "warning");
      json.writeStringField("message", finding.message());
      endAt(json, new Coordinate(finding.x(), finding.y()));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("unserved");
    for (UnservedStreet street : layout().getUnserved()) {
      json.writeStartObject();
      json.writeStringField("road", street.getRoad());
      JsonNumbers.write(json, "length_m", street.getCentreline().getLength(), 4, units());
      endAt(json, middle(street.getCentreline()));
    }
    json.writeEndArray();
    Units units = units();
    json.writeArrayFieldStart("repairs");
    for (Repair repair : site.getNeighborhood().getRepairs()) {
      json.writeStartObject();
      json.writeStringField("kind", repair.getKind().getLiteral());
      json.writeStringField("description", Figures.restated(repair.getDescription(), units));
      endAt(json, middle(repair.getGeometry()));
    }
    json.writeEndArray();
  }

  /** What the flows rest on, as sentences. */
  private void loads(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("loads");
    if (result.alternative().isPresent()) {
      try {
        for (String sentence :
            LoadWords.basis(site, layout(), RuleSets.of(result.alternative().get()))) {
          json.writeString(sentence);
        }
      } catch (InputException fault) {
        throw new IllegalStateException("A plan was made under rules that cannot be read.", fault);
      }
    }
    json.writeEndArray();
  }

  /** An empty one if the run made none. */
  private Layout layout() {
    return result.alternative().isPresent()
        ? result.alternative().get().getLayout()
        : SewerFactory.eINSTANCE.createLayout();
  }

  private static Coordinate middle(Geometry shape) {
    if (shape.isEmpty()) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
    return shape instanceof Lineal
        ? new LengthIndexedLine(shape).extractPoint(shape.getLength() / 2)
        : shape.getCentroid().getCoordinate();
  }

  private static void endAt(JsonGenerator json, Coordinate place) throws IOException {
    JsonNumbers.write(json, "x", place.x, 4);
    JsonNumbers.write(json, "y", place.y, 4);
    json.writeEndObject();
  }

  private Units units() {
    return result.alternative().map(RuleSets::unitsOf).orElse(Units.SI);
  }
}
