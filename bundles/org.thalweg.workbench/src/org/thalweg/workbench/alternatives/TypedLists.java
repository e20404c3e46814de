package org.thalweg.workbench.alternatives;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.editor.document.PlanDocument;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Identified;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import org.thalweg.planning.run.ShownSetting;

/** Reads the lists that a user types into the fields of a sweep. */
final class TypedLists {
  private static final String NUMBER = "([-+]?\\d{1,12}(?:\\.\\d*)?)";
  private static final Pattern PLACE = Pattern.compile(NUMBER + "(?:\\s*,\\s*|\\s+)" + NUMBER);

  private TypedLists() {}

  /** The values of one of the general settings, such as "60, 90". Each is listed once. */
  static List<String> values(String key, String typed, Units units) throws InputException {
    ShownSetting setting = ShownSetting.general(key, units).orElseThrow();
    Set<String> values = new LinkedHashSet<>();
    for (String value : typed.split(",?[;\\s]+|,$")) {
      if (value.contains(",")) {
        throw new InputException(
            "%s: \"%s\" can be read in two ways. Use a decimal point, and a space between values."
                .formatted(setting.name(), value));
      }
      if (!value.isEmpty()) {
        Optional<String> fault = setting.fault(setting.kept(value));
        if (fault.isPresent()) {
          throw new InputException("%s: \"%s\" %s.".formatted(setting.name(), value, fault.get()));
        }
        values.add(setting.standalone(setting.kept(value)));
      }
    }
    return List.copyOf(values);
  }

  /**
   * Choices of outfalls, such as "OF1; MH7; OF1 + 310.5, 88". A semicolon parts the choices, and a
   * plus sign joins the outfalls of one. Each is a manhole's id, or a place in the plan.
   */
  static List<List<Point>> outfalls(String typed, PlanDocument document) throws InputException {
    Set<List<Point>> choices = new LinkedHashSet<>();
    for (String choice : typed.split(";")) {
      Set<Point> places = new LinkedHashSet<>();
      for (String word : choice.split("\\+")) {
        if (!word.isBlank()) {
          places.add(place(word.strip(), document));
        }
      }
      if (!places.isEmpty()) {
        choices.add(List.copyOf(places));
      }
    }
    return List.copyOf(choices);
  }

  private static Point place(String word, PlanDocument document) throws InputException {
    Optional<Identified> named = document.find(word);
    if (named.isPresent() && named.get() instanceof Manhole manhole) {
      return new Point(manhole.getX(), manhole.getY());
    }
    Matcher place = PLACE.matcher(word);
    if (!place.matches()) {
      throw new InputException(
          "Outfalls: \"%s\" is neither the id of a manhole nor a place written as x, y."
              .formatted(word));
    }
    Coordinate at =
        document
            .coordinates()
            .toPlane(
                new Coordinate(
                    Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2))));
    return new Point(at.x, at.y);
  }
}
