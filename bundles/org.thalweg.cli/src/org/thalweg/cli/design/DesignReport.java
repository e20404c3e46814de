package org.thalweg.cli.design;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.cli.rules.Assumed;
import org.thalweg.engineering.files.UpkeepSettings;
import org.thalweg.formats.csv.JsonFile;
import org.thalweg.formats.csv.JsonNumbers;
import org.thalweg.formats.text.Numbers;
import org.thalweg.planning.Outcome;
import org.thalweg.planning.Status;
import org.thalweg.planning.design.DesignProblem;
import org.thalweg.planning.design.DesignSolution;

/** The result of designing a given layout: judged apart from its solver, and written as files. */
public final class DesignReport {
  public static final String MANHOLES = "manholes.csv";
  public static final String PIPES = "pipes.csv";
  public static final String SUMMARY = "summary.json";

  private final GivenLayout layout;
  private final DesignProblem problem;
  private final Outcome<DesignSolution> outcome;
  private final List<String> breaches;

  public DesignReport(GivenLayout layout, Outcome<DesignSolution> outcome) {
    this.layout = layout;
    this.outcome = outcome;
    problem = layout.problem();
    breaches = outcome.solution().map(design -> Audit.of(problem, design)).orElse(List.of());
  }

  /** The rules that the solver's design breaks. */
  public List<String> breaches() {
    return breaches;
  }

  public boolean isLegal() {
    return outcome.solution().isPresent() && breaches.isEmpty();
  }

  public int manholeCount() {
    return problem.pipeCount() + problem.outfallCount();
  }

  public long liftCount() {
    return outcome.solution().map(design -> pipes().filter(design::isLifted).count()).orElse(0L);
  }

  public double pipeLength() {
    return pipes().mapToDouble(pipe -> problem.pipe(pipe).length()).sum();
  }

  public double forceMainLength() {
    return outcome
        .solution()
        .map(
            design ->
                pipes()
                    .filter(design::isForceMain)
                    .mapToDouble(pipe -> problem.pipe(pipe).length())
                    .sum())
        .orElse(0.0);
  }

  /** Writes the summary, and the two tables if there is a design. */
  public void write(
      Path folder, String solver, Assumed assumed, double designSeconds, double totalSeconds)
      throws IOException {
    if (outcome.solution().isPresent()) {
      DesignTables tables = new DesignTables(layout, outcome.solution().get());
      tables.manholes().withTwins(problem.rules().units()).write(folder.resolve(MANHOLES));
      tables.pipes().withTwins(problem.rules().units()).write(folder.resolve(PIPES));
    }
    JsonFile.write(
        folder.resolve(SUMMARY),
        json -> {
          figures(json);
          json.writeObjectFieldStart("seconds");
          JsonNumbers.write(json, "design", designSeconds, 3);
          JsonNumbers.write(json, "total", totalSeconds, 3);
          json.writeEndObject();
          json.writeObjectFieldStart("settings");
          json.writeStringField("rules", problem.rules().id());
          json.writeStringField("design", solver);
          if (problem.rules().upkeepYears() > 0) {
            json.writeStringField(
                UpkeepSettings.YEARS, String.valueOf(problem.rules().upkeepYears()));
            json.writeStringField(
                UpkeepSettings.DISCOUNT_RATE,
                Numbers.brief(100 * problem.rules().discountRate(), 6));
          }
          json.writeEndObject();
          assumed.in(problem.rules().units()).write(json);
          JsonFile.texts(json, "warnings", layout.warnings());
          JsonFile.texts(json, "breaches", breaches);
        });
  }

  private void figures(JsonGenerator json) throws IOException {
    json.writeNullField("crs");
    json.writeStringField("units", problem.rules().units().id());
    json.writeStringField("currency", problem.rules().currency());
    json.writeNumberField("manholes", manholeCount());
    json.writeNumberField("pipes", problem.pipeCount());
    json.writeNumberField("pumps", liftCount());
    JsonNumbers.write(json, "pipe_length_m", pipeLength(), 4, problem.rules().units());
    JsonNumbers.write(
        json, "cost", outcome.solution().map(DesignSolution::cost).orElse(Double.NaN), 2);
    JsonNumbers.write(
        json, "upkeep", outcome.solution().map(DesignSolution::upkeep).orElse(Double.NaN), 2);
    JsonNumbers.write(json, "force_main_length_m", forceMainLength(), 4, problem.rules().units());
    JsonNumbers.write(json, "lower_bound", outcome.bound().orElse(Double.NaN), 2);
    json.writeBooleanField("feasible", isLegal());
    json.writeBooleanField("design_optimal", isLegal() && outcome.status() == Status.OPTIMAL);
    json.writeStringField("failure", outcome.solution().isPresent() ? null : outcome.message());
  }

  private IntStream pipes() {
    return IntStream.range(0, problem.pipeCount());
  }
}
