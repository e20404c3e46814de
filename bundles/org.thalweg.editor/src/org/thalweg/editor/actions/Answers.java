package org.thalweg.editor.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;

/** What has been typed into the fields of a dialog. */
final class Answers {
  /** An answer that cannot be used, with the reason that the user is shown. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason, null, false, false);
    }
  }

  private final PlanDocument document;
  private final List<String> texts;

  Answers(PlanDocument document, List<String> texts) {
    this.document = document;
    this.texts = texts;
  }

  String text(int field) {
    return texts.get(field).strip();
  }

  /** In metres, from what was typed in the plan's units. */
  double length(int field) throws Unusable {
    return document.units().length().toSi(parse(text(field)));
  }

  /** The x in one field and the y in the next. */
  Coordinate place(int field) throws Unusable {
    return inPlane(text(field), text(field + 1));
  }

  /** Points written as "x,y x,y". */
  List<Coordinate> points(int field) throws Unusable {
    List<Coordinate> points = new ArrayList<>();
    for (String pair : text(field).replaceAll("\\s*,\\s*", ",").split("[\\s;]+")) {
      String[] numbers = pair.split(",", -1);
      if (numbers.length != 2) {
        throw new Unusable("Write each point as x,y and put a space between points.");
      }
      points.add(inPlane(numbers[0], numbers[1]));
    }
    return points;
  }

  Identified object(int field) throws Unusable {
    String id = text(field);
    Optional<Identified> found = document.find(id);
    if (found.isEmpty()) {
      throw new Unusable(
          id.isEmpty() ? "Type an id." : "This plan has nothing with the id " + id + ".");
    }
    return found.get();
  }

  Manhole manhole(int field) throws Unusable {
    if (object(field) instanceof Manhole manhole) {
      return manhole;
    }
    throw new Unusable(text(field) + " is not a manhole.");
  }

  private Coordinate inPlane(String x, String y) throws Unusable {
    return document.coordinates().toPlane(new Coordinate(parse(x), parse(y)));
  }

  private static double parse(String text) throws Unusable {
    boolean decimal = text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)");
    if (!decimal || !Double.isFinite(Double.parseDouble(text))) {
      throw new Unusable(
          text.isEmpty()
              ? "Type a number."
              : "'" + text + "' is not a number. Write it as in 1250.5.");
    }
    return Double.parseDouble(text);
  }
}
