package org.thalweg.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.compare.sweep.Axis;
import org.thalweg.compare.sweep.Sweep;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that makes a sweep. */
final class VaryOptions {
  /** Takes an outfall as the user gave it to the site's plane. */
  @FunctionalInterface
  interface Locator {
    Point locate(Point given) throws InputException;
  }

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,...",
      description =
          "Makes a plan for each value of rules, max-spacing, max-depth, seed, a stage such as edge-selection, or any other setting. For outfalls write outfall=X,Y/X,Y, with + between those of one plan. Repeatable: every combination is planned.")
  private List<String> lists = new ArrayList<>();

  boolean variesOutfalls() {
    return lists.stream().anyMatch(list -> key(list).equals(Axis.OUTFALL));
  }

  /** Empty if nothing is varied. */
  Optional<Sweep> sweep(Alternative start, Locator locator) throws InputException {
    List<Axis> axes = new ArrayList<>();
    for (String list : lists) {
      String key = key(list);
      if (key.isEmpty()) {
        throw new InputException(
            "--vary "
                + Words.quote(list)
                + " needs a key and its values, such as --vary max-spacing=50,70,90.");
      }
      String values = list.substring(list.indexOf('=') + 1);
      axes.add(
          key.equals(Axis.OUTFALL)
              ? outfalls(values, locator)
              : Axis.of(key, List.of(values.split(",", -1))));
    }
    return axes.isEmpty() ? Optional.empty() : Optional.of(Sweep.of(start, axes));
  }

  private static Axis outfalls(String values, Locator locator) throws InputException {
    List<List<Point>> choices = new ArrayList<>();
    Map<Point, Point> typed = new HashMap<>();
    for (String choice : values.split("[/;]", -1)) {
      List<Point> places = new ArrayList<>();
      for (String place : choice.split("(?<![eE])\\+", -1)) {
        try {
          Point given = Converters.point(place);
          Point located = locator.locate(given);
          typed.put(located, given);
          places.add(located);
        } catch (TypeConversionException notOne) {
          throw new InputException(
              "--vary outfall: "
                  + Words.quote(place)
                  + " is not a point. Write X,Y for each, with / between them, such as outfall=1028,2061/1310,2240.",
              notOne);
        }
      }
      choices.add(places);
    }
    return Axis.outfalls(choices, at -> typed.getOrDefault(at, at));
  }

  private static String key(String list) {
    return list.substring(0, Math.max(0, list.indexOf('='))).strip();
  }
}
