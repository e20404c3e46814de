package org.thalweg.model.settings;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.model.io.InputException;

/**
 * The values of the settings that one extension declares: the user's, already checked, and the
 * defaults for the rest. Immutable.
 *
 * <p>Asking for a setting that is not declared is a slip in the plug-in, and throws {@link
 * IllegalArgumentException}.
 */
public final class Settings {
  /** For an extension that declares none. */
  public static final Settings NONE = new Settings(Map.of());

  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Exactly these values, unchecked, as a plug-in's own tests need. */
  public static Settings of(Map<String, String> values) {
    return new Settings(values);
  }

  /**
   * Checks what a user gave against the declarations. A blank value leaves its setting at the
   * default.
   *
   * @param owner who declares them, to begin a message, as in "The format pdf"
   * @throws InputException if a key is not declared, or its value is not allowed
   */
  public static Settings checked(
      String owner, List<SettingDescriptor> declared, Map<String, String> given)
      throws InputException {
    Map<String, String> values = new TreeMap<>();
    declared.forEach(setting -> values.put(setting.id(), setting.standard()));
    for (String key : new TreeMap<>(given).keySet()) {
      SettingDescriptor setting =
          declared.stream()
              .filter(each -> each.id().equals(key))
              .findFirst()
              .orElseThrow(() -> unknown(owner, declared, key));
      String value = given.getOrDefault(key, "").strip();
      if (value.isEmpty()) {
        continue;
      }
      Optional<String> fault = setting.fault(value);
      if (fault.isPresent()) {
        throw new InputException(
            "The setting %s is \"%s\", but %s.".formatted(key, value, fault.get()));
      }
      values.put(key, value);
    }
    return new Settings(values);
  }

  /** Whether a setting has a value. Only one without a default can lack it. */
  public boolean isSet(String id) {
    return !text(id).isEmpty();
  }

  /** A setting of any type as text; empty if it is not set. */
  public String text(String id) {
    if (!values.containsKey(id)) {
      throw new IllegalArgumentException("The extension does not declare the setting " + id);
    }
    return values.getOrDefault(id, "");
  }

  /** A setting of type {@code boolean}; false if it is not set. */
  public boolean flag(String id) {
    return Boolean.parseBoolean(text(id));
  }

  /** A setting of type {@code integer} that {@linkplain #isSet is set}. */
  public int integer(String id) {
    return Integer.parseInt(text(id));
  }

  /** A setting of type {@code number} or {@code integer} that {@linkplain #isSet is set}. */
  public double number(String id) {
    return Double.parseDouble(text(id));
  }

  /** Every setting, in order of id. */
  public Map<String, String> asMap() {
    return values;
  }

  private static InputException unknown(
      String owner, List<SettingDescriptor> declared, String key) {
    List<String> ids = declared.stream().map(SettingDescriptor::id).toList();
    return new InputException(
        "%s has no setting \"%s\". %s"
            .formatted(
                owner,
                key,
                ids.isEmpty() ? "It takes none." : "Use one of: " + String.join(", ", ids) + "."));
  }
}
