package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.model.io.InputException;

/** A JSON parser that words faults with their place. */
record Tokens(Path file, JsonParser parser) {
  InputException fault(String causeAndRemedy) {
    JsonLocation at = parser.currentLocation();
    return new InputException(
        file + ": line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + causeAndRemedy);
  }

  void require(JsonToken token, String what) throws InputException {
    if (!at(token)) {
      throw fault("GeoJSON has " + what + " here. Correct it, or export the file again.");
    }
  }

  boolean at(JsonToken token) {
    return parser.currentToken() == token;
  }

  /** Moves to the value of the object's next member, if it has one. */
  boolean nextMember() throws IOException {
    return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
  }

  /** Moves to the array's next element, if it has one. */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** The members of the object here that are text, numbers or truth values. */
  Map<String, String> scalars() throws IOException, InputException {
    require(JsonToken.START_OBJECT, "an object in braces");
    Map<String, String> scalars = new LinkedHashMap<>();
    while (nextMember()) {
      if (parser.currentToken().isStructStart()) {
        parser.skipChildren();
      } else if (!at(JsonToken.VALUE_NULL)) {
        scalars.put(parser.currentName(), parser.getText());
      }
    }
    return scalars;
  }
}
