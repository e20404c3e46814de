package org.thalweg.engineering.extensions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.extensions.PluginFault;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.Settings;

/**
 * An extension point of this bundle, and the keys under which a plan keeps its choices for it.
 *
 * @param option the first word of those keys
 * @param kind what to call one of its extensions
 * @param isChoice whether a plan chooses one of them, or has them all
 */
public record Slot<T>(String option, String kind, String point, Class<T> type, boolean isChoice) {
  /** The choice that leaves a rule set as it is. */
  public static final String OWN = "rules";

  public List<Declared<T>> installed() {
    return installed(problem -> {});
  }

  /** The key of a setting, such as {@code cost-model.index} or {@code check.drops.height}. */
  public String key(Declared<?> extension, SettingDescriptor setting) {
    return prefix(extension) + setting.id();
  }

  /** The settings of one extension: those that a plan gives, checked, and the defaults. */
  public Settings settings(Declared<?> extension, Map<String, String> given) throws InputException {
    String owner = "The " + kind + " " + extension.id();
    return Settings.checked(owner, extension.settings(), under(prefix(extension), given));
  }

  /** Names the plug-in whose code has failed. */
  public String failure(Declared<?> extension, Throwable fault) {
    return "The %s '%s' failed: %s. Update or remove the plug-in %s."
        .formatted(kind, extension.id(), PluginFault.reason(fault), extension.bundle());
  }

  List<Declared<T>> installed(Consumer<String> problems) {
    return Declared.all("org.thalweg.engineering." + point, type, kind, problems);
  }

  boolean owns(String key) {
    return key.equals(option) || key.startsWith(option + ".");
  }

  /** Empty where the plan keeps the rule set's own. */
  Optional<Declared<T>> chosen(Map<String, String> given) throws InputException {
    String id = given.getOrDefault(option, "").strip();
    if (id.isEmpty() || id.equals(OWN)) {
      Settings.checked("The rules' own " + kind, List.of(), under(option + ".", given));
      return Optional.empty();
    }
    List<String> ids = new ArrayList<>(List.of(OWN));
    for (Declared<T> each : installed()) {
      if (each.id().equals(id)) {
        return Optional.of(each);
      }
      ids.add(each.id());
    }
    throw new InputException(
        "No %s named \"%s\" is installed. Install its plug-in, or choose one of: %s."
            .formatted(kind, id, String.join(", ", ids)));
  }

  private String prefix(Declared<?> extension) {
    return option + "." + (isChoice ? "" : extension.id() + ".");
  }

  private static Map<String, String> under(String prefix, Map<String, String> given) {
    Map<String, String> values = new TreeMap<>();
    given.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            values.put(key.substring(prefix.length()), value);
          }
        });
    return values;
  }
}
