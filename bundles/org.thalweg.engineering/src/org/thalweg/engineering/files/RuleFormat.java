package org.thalweg.engineering.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.units.Units;

/** All that a rule file can state. The parser, the form and the manual's reference follow it. */
public final class RuleFormat {
  /** Of rule files, without the dot. */
  public static final String EXTENSION = "rules";

  public static final Key BASED_ON =
      Key.text("based-on", "Based on", "The template that gives all that this file leaves out.");
  static final Key NAME = Key.text("name", "Name", "What the workbench calls these rules.");
  static final Key DESCRIPTION =
      Key.text("description", "Description", "Whose rules these are, and of what date.");
  private static final Key UNITS =
      Key.choice(
              "units",
              "Units",
              List.of(Units.SI.id(), Units.US.id()),
              "What plans are shown in: SI or US customary. This file may mix the two.")
          .orElse(Units.SI.id());
  static final Section GENERAL = Section.of("", "General", NAME, DESCRIPTION, BASED_ON, UNITS);

  /** What a file says of itself, and so does not pass on to those that are based on it. */
  static final List<Key> NOT_INHERITED = List.of(NAME, DESCRIPTION, BASED_ON);

  /** In the order of the form and of the templates. */
  public static final List<Section> SECTIONS =
      List.of(
          GENERAL,
          LayoutKeys.LAYOUT,
          LayoutKeys.DEPTH,
          LayoutKeys.MANHOLES,
          ClearanceKeys.SECTION,
          FlowKeys.SECTION,
          LoadKeys.SECTION,
          StormKeys.SECTION,
          PumpKeys.SECTION,
          PriceKeys.SECTION,
          UpkeepKeys.SECTION,
          StrictnessKeys.SECTION);

  private RuleFormat() {}

  public static Section sectionOf(Item item) {
    return SECTIONS.stream().filter(each -> each.items().contains(item)).findFirst().orElseThrow();
  }

  static List<Item> items() {
    return SECTIONS.stream().flatMap(section -> section.items().stream()).toList();
  }

  static Optional<Section> section(String name) {
    return SECTIONS.stream().filter(section -> section.name().equals(name)).findFirst();
  }

  static Optional<Table> table(String name) {
    return tables().filter(table -> table.name().equals(name)).findFirst();
  }

  static List<String> headings() {
    return Stream.concat(SECTIONS.stream().skip(1).map(Section::name), tables().map(Item::name))
        .toList();
  }

  /** A name that no other item has, such as {@code depth.min-cover} or {@code pipes}. */
  public static String id(Item item) {
    String section = item instanceof Key ? sectionOf(item).name() : "";
    return section.isEmpty() ? item.name() : section + "." + item.name();
  }

  /** Hands complete values to a builder. */
  static void define(Values values, RuleSet.Builder rules) throws Conflict {
    rules.units(values.is(UNITS, Units.US.id()) ? Units.US : Units.SI);
    LayoutKeys.define(values, rules);
    ClearanceKeys.define(values, rules);
    FlowKeys.define(values, rules);
    LoadKeys.define(values, rules);
    PumpKeys.define(values, rules);
    PriceKeys.define(values, rules);
    UpkeepKeys.define(values, rules);
    StrictnessKeys.define(values, rules);
  }

  private static Stream<Table> tables() {
    return SECTIONS.stream().flatMap(section -> section.tables().stream());
  }
}
