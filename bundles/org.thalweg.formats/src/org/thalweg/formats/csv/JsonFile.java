package org.thalweg.formats.csv;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.model.io.AtomicFile;

/** Writes a file of one indented JSON object, with the same line ends on every system. */
public final class JsonFile {
  /** Writes the members of the object. */
  public interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonFile() {}

  public static void write(Path file, Members members) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            indent(json);
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  /** Gives each member and each item a line of its own. */
  public static void indent(JsonGenerator json) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    json.setPrettyPrinter(
        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
  }

  /** Writes a member that is an array of strings. */
  public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
