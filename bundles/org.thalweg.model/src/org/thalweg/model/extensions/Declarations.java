package org.thalweg.model.extensions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.SettingDescriptor.Type;

/** Reads the elements that {@code schema/setting.exsd} describes. */
public final class Declarations {
  private Declarations() {}

  /**
   * The {@code setting} children of an extension's element, in their order.
   *
   * @throws IllegalArgumentException with the reason, if one is malformed
   */
  public static List<SettingDescriptor> read(IConfigurationElement extension) {
    List<SettingDescriptor> declared = new ArrayList<>();
    for (IConfigurationElement element : extension.getChildren("setting")) {
      SettingDescriptor setting = setting(element);
      if (declared.stream().anyMatch(other -> other.id().equals(setting.id()))) {
        throw new IllegalArgumentException("two settings have the id " + setting.id());
      }
      declared.add(setting);
    }
    return List.copyOf(declared);
  }

  private static SettingDescriptor setting(IConfigurationElement element) {
    String id = required(element, "id");
    Type type = type(id, required(element, "type"));
    double limit = type == Type.INTEGER ? Integer.MAX_VALUE : Double.POSITIVE_INFINITY;
    SettingDescriptor setting =
        SettingDescriptor.builder(id, type)
            .name(attribute(element, "name", id))
            .description(attribute(element, "description", "").replaceAll("\\s+", " "))
            .standard(attribute(element, "default", ""))
            .range(bound(element, "min", -limit), bound(element, "max", limit))
            .choices(
                Stream.of(attribute(element, "choices", "").split(","))
                    .map(String::strip)
                    .filter(choice -> !choice.isEmpty())
                    .toList())
            .build();
    boolean mayBeUnset = type != Type.BOOLEAN && type != Type.CHOICE;
    if (!(mayBeUnset && setting.standard().isEmpty())
        && setting.fault(setting.standard()).isPresent()) {
      throw new IllegalArgumentException(
          "the default of " + id + " must be " + setting.allowedValues());
    }
    return setting;
  }

  private static double bound(IConfigurationElement element, String name, double absent) {
    try {
      return Double.parseDouble(attribute(element, name, Double.toString(absent)));
    } catch (NumberFormatException fault) {
      throw new IllegalArgumentException(
          "the " + name + " of " + required(element, "id") + " is not a number", fault);
    }
  }

  private static Type type(String id, String name) {
    return Stream.of(Type.values())
        .filter(type -> type.name().equals(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("the setting " + id + " has no such type: " + name));
  }

  private static String required(IConfigurationElement element, String name) {
    String value = attribute(element, name, "");
    if (value.isEmpty()) {
      throw new IllegalArgumentException("a <setting> has no " + name);
    }
    return value;
  }

  private static String attribute(IConfigurationElement element, String name, String absent) {
    String value = element.getAttribute(name);
    return value == null ? absent : value.strip();
  }
}
