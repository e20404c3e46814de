package org.thalweg.cli.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.files.Assumption;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Words;

/** The values that a result rests on, and that the user's own rule file does not give. */
public record Assumed(List<Assumption> all) {
  public Assumed in(Units units) {
    return new Assumed(all.stream().map(each -> each.in(units)).toList());
  }

  /** Adds them in full to a summary. */
  public void write(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("assumptions");
    for (Assumption each : all) {
      json.writeStartObject();
      json.writeStringField("key", each.key());
      json.writeStringField("value", each.value());
      json.writeStringField("source", each.source());
      json.writeStringField("note", each.note());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** One line for the terminal, if there are any. */
  public Optional<String> brief() {
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<String> sources =
        all.stream()
            .map(each -> each.isDefault() ? "defaults" : each.source())
            .distinct()
            .sorted(
                (one, other) -> Boolean.compare(one.equals("defaults"), other.equals("defaults")))
            .toList();
    long unsourced = all.stream().filter(Assumption::isUnsourced).count();
    return Optional.of(
        Words.count(all.size(), "value")
            + " from "
            + String.join(" and ", sources)
            + (unsourced > 0 ? ", " + unsourced + " of them from no standard" : "")
            + (all.stream().anyMatch(Assumption::isSample) ? ", and SAMPLE prices" : "")
            + "; see summary.json");
  }
}
