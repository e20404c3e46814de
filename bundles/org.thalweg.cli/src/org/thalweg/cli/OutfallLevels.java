package org.thalweg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Manhole;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The options that give outfalls a fixed or a lowest invert. */
final class OutfallLevels {
  private static final String FIXED = "--outfall-invert";
  private static final String LOWEST = "--outfall-lowest-invert";

  @Option(
      names = FIXED,
      paramLabel = "[OFn=]LEVEL",
      description =
          "The level, in metres or such as 95.2ft, at which pipes must reach an outfall. With several outfalls, say which: OF2 is the second --outfall. Repeatable.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = LOWEST,
      paramLabel = "[OFn=]LEVEL",
      description = "The level below which no pipe may reach an outfall. Repeatable.")
  private List<String> lowest = new ArrayList<>();

  /** Sets the levels of outfalls that have none yet. */
  void applyTo(List<Manhole> outfalls) throws InputException {
    for (String given : fixed) {
      outfall(FIXED, given, outfalls).setFixedInvert(level(FIXED, given));
    }
    for (String given : lowest) {
      outfall(LOWEST, given, outfalls).setLowestInvert(level(LOWEST, given));
    }
  }

  private static Manhole outfall(String option, String given, List<Manhole> outfalls)
      throws InputException {
    if (outfalls.isEmpty()) {
      throw new InputException(
          option + " " + given + ": there is no --outfall for it to apply to.");
    }
    int equals = given.indexOf('=');
    String id = given.substring(0, Math.max(0, equals)).strip();
    List<Manhole> meant =
        outfalls.stream().filter(each -> equals < 0 || each.getId().equalsIgnoreCase(id)).toList();
    if (meant.size() != 1) {
      throw new InputException(
          "%s %s: %s. In the order of --outfall they are %s. Write, for example, %s=%s."
              .formatted(
                  option,
                  given,
                  equals < 0 ? "there are several outfalls" : "there is no such outfall",
                  outfalls.stream().map(Manhole::getId).collect(Collectors.joining(", ")),
                  outfalls.get(0).getId(),
                  given.substring(equals + 1)));
    }
    Manhole outfall = meant.get(0);
    if (outfall.getFixedInvert() != null || outfall.getLowestInvert() != null) {
      throw new InputException(
          "%s %s: outfall %s already has a level. Give it only one."
              .formatted(option, given, outfall.getId()));
    }
    return outfall;
  }

  private static double level(String option, String given) throws InputException {
    String fault =
        option
            + " "
            + given
            + ": the level must be a number of metres, such as 12.35, or have its unit, such as 40.5ft.";
    try {
      return Units.SI.level().parse(given.substring(given.indexOf('=') + 1));
    } catch (InputException notOne) {
      throw new InputException(fault, notOne);
    }
  }
}
