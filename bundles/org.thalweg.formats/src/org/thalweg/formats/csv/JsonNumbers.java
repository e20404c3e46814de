package org.thalweg.formats.csv;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.text.Numbers;

/** Writes the figures of a JSON object as the tables write theirs. An unknown one is null. */
public final class JsonNumbers {
  private JsonNumbers() {}

  public static void write(JsonGenerator json, String key, double value, int decimals)
      throws IOException {
    json.writeFieldName(key);
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.fixed(value, decimals));
    } else {
      json.writeNull();
    }
  }

  /** Writes an SI figure, and then its {@link Twin} if it has one. */
  public static void write(JsonGenerator json, String key, double value, int decimals, Units units)
      throws IOException {
    write(json, key, value, decimals);
    Optional<Twin> twin = Twin.of(key, units);
    if (twin.isPresent()) {
      write(json, twin.get().key(), twin.get().unit().fromSi(value), twin.get().unit().decimals());
    }
  }
}
