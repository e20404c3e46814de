package org.thalweg.compare.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thalweg.compare.diff.ChangeKind;
import org.thalweg.compare.diff.PlanDiff;
import org.thalweg.compare.table.Appraisal;
import org.thalweg.compare.table.Comparison;
import org.thalweg.compare.table.Measure;
import org.thalweg.formats.csv.JsonFile;
import org.thalweg.formats.csv.JsonNumbers;
import org.thalweg.model.Alternative;

/** A comparison as JSON, with each plan's settings and its counts of changes from the baseline. */
public final class JsonTable {
  private final Comparison comparison;
  private final JsonGenerator json;

  private JsonTable(Comparison comparison, JsonGenerator json) {
    this.comparison = comparison;
    this.json = json;
  }

  public static String of(Comparison comparison) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      JsonFile.indent(json);
      new JsonTable(comparison, json).write();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private void write() throws IOException {
    json.writeStartObject();
    json.writeStringField("baseline", comparison.baseline().name());
    json.writeBooleanField("costs_comparable", comparison.costsAreComparable());
    JsonFile.texts(json, "warnings", comparison.warnings());
    JsonFile.texts(json, "notes", comparison.notes());
    json.writeArrayFieldStart("alternatives");
    for (Appraisal plan : comparison.plans()) {
      write(plan);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Appraisal plan) throws IOException {
    Alternative alternative = plan.plan().alternative();
    json.writeStartObject();
    json.writeStringField("name", plan.name());
    json.writeStringField("file", plan.plan().source());
    json.writeStringField("id", alternative.getId());
    json.writeBooleanField("baseline", plan == comparison.baseline());
    json.writeStringField("rules", plan.rules().id());
    json.writeStringField("currency", plan.rules().currency());
    json.writeStringField("upkeep_terms", plan.upkeepTerms());
    JsonFile.texts(json, "state", plan.marks());
    json.writeStringField("notes", alternative.getNotes());
    json.writeObjectFieldStart("settings");
    for (Map.Entry<String, String> setting : alternative.getSettings()) {
      json.writeStringField(String.valueOf(setting.getKey()), setting.getValue());
    }
    json.writeEndObject();
    figures("figures", measure -> measure.of(plan));
    figures("differences", measure -> comparison.difference(measure, plan));
    PlanDiff diff = PlanDiff.between(comparison.baseline().plan().alternative(), alternative);
    json.writeObjectFieldStart("changes");
    for (ChangeKind kind : ChangeKind.values()) {
      json.writeNumberField(kind.name().toLowerCase(Locale.ROOT), diff.changes(kind).size());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void figures(String name, ToDoubleFunction<Measure> value) throws IOException {
    json.writeObjectFieldStart(name);
    for (Measure measure : comparison.measures()) {
      JsonNumbers.write(
          json,
          measure.key(),
          value.applyAsDouble(measure),
          measure.decimalsKept(),
          comparison.units());
    }
    json.writeEndObject();
  }
}
