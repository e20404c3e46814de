package org.thalweg.engineering.extensions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.settings.SettingDescriptor;

/** How a plan takes a plug-in's check. It keeps this under the key {@code check.ID}. */
public enum Strictness {
  BINDING,
  ADVISORY,
  OFF;

  private static final String PREFIX = "check.";

  /** The plan's choice, or else the check's own. */
  public static Strictness of(Declared<?> check, Map<String, String> given) {
    String chosen = given.getOrDefault(PREFIX + check.id(), check.attribute("strictness"));
    return Stream.of(values()).filter(each -> each.id().equals(chosen)).findFirst().orElse(BINDING);
  }

  /** The choice for one check, as a setting whose id is its whole key. */
  public static SettingDescriptor setting(Declared<?> check) {
    return SettingDescriptor.builder(PREFIX + check.id(), SettingDescriptor.Type.CHOICE)
        .name(check.name())
        .description(check.description())
        .standard(of(check, Map.of()).id())
        .choices(Stream.of(values()).map(Strictness::id).toList())
        .build();
  }

  /** The ids of the checks that a plan's settings speak of, but which are not installed. */
  public static List<String> missing(Map<String, String> given) {
    List<String> installed = RuleExtensions.CHECKS.installed().stream().map(Declared::id).toList();
    return given.keySet().stream()
        .filter(key -> key.startsWith(PREFIX))
        .map(key -> key.substring(PREFIX.length()).split("\\.", 2)[0])
        .filter(id -> !installed.contains(id) && !OFF.id().equals(given.get(PREFIX + id)))
        .distinct()
        .sorted()
        .toList();
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
