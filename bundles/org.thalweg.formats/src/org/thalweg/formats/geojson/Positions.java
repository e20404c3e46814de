package org.thalweg.formats.geojson;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** The nested lists of a coordinates member: one position, or a list of further ones. */
record Positions(@Nullable Coordinate position, List<Positions> parts) {
  private static final int MOST_VERTICES = 1_000_000;

  static Positions read(Tokens tokens) throws IOException, InputException {
    return read(tokens, new Allowance(MOST_VERTICES, "vertices in one shape"));
  }

  private static Positions read(Tokens tokens, Allowance vertices)
      throws IOException, InputException {
    vertices.spend(1);
    tokens.require(JsonToken.START_ARRAY, "a list of coordinates in square brackets");
    List<Positions> parts = new ArrayList<>();
    while (tokens.nextElement()) {
      if (parts.isEmpty() && !tokens.at(JsonToken.START_ARRAY)) {
        return new Positions(position(tokens), List.of());
      }
      parts.add(read(tokens, vertices));
    }
    return new Positions(null, parts);
  }

  boolean isEmpty() {
    return position == null && parts.isEmpty();
  }

  private static Coordinate position(Tokens tokens) throws IOException, InputException {
    Coordinate position = new Coordinate();
    int count = 0;
    do {
      if (count < 2 || count == 2 && !tokens.at(JsonToken.VALUE_NULL)) {
        position.setOrdinate(count, ordinate(tokens));
      }
      tokens.parser().skipChildren();
      count++;
    } while (tokens.nextElement());
    if (count < 2) {
      throw tokens.fault("a position has only one number. Give x and y.");
    }
    return position;
  }

  private static double ordinate(Tokens tokens) throws IOException, InputException {
    String text = tokens.parser().getText();
    double number = Numbers.parse(text);
    if (!(Math.abs(number) <= Lines.LARGEST_COORDINATE)) {
      throw tokens.fault(
          Words.quote(text)
              + (Double.isNaN(number) ? " is not a number." : " is too large for a coordinate.")
              + " Correct it, or delete its feature.");
    }
    return number;
  }
}
