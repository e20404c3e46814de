package org.thalweg.formats.registry;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.thalweg.model.extensions.Declarations;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.Settings;

/** An installed importer or exporter, as its plug-in declares it. */
public final class Format<T> {
  private final IConfigurationElement element;
  private final Class<T> type;

  private Format(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
  }

  /** The formats of an extension point of this bundle, in the order of their ids. */
  public static <T> List<Format<T>> installed(String point, Class<T> type) {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.thalweg.formats", point))
        .map(element -> new Format<T>(element, type))
        .sorted(Comparator.comparing(Format::id))
        .toList();
  }

  public String id() {
    return attribute("id");
  }

  public String name() {
    return attribute("name");
  }

  public String description() {
    return attribute("description");
  }

  public String bundle() {
    return element.getContributor().getName();
  }

  /** The endings of its files' names, in lower case and without the dot; the usual one is first. */
  public List<String> extensions() {
    return items("extensions");
  }

  /**
   * The settings that it declares.
   *
   * @throws InputException if a declaration is malformed
   */
  public List<SettingDescriptor> settings() throws InputException {
    try {
      return Declarations.read(element);
    } catch (IllegalArgumentException fault) {
      throw broken(fault.getMessage() + ".", fault);
    }
  }

  /** The values of its settings: those given, checked, and the defaults for the rest. */
  public Settings settings(Map<String, String> given) throws InputException {
    return Settings.checked("The format " + id(), settings(), given);
  }

  /** Whether it can give the streets of a site. Importers only. */
  public boolean readsStreets() {
    return items("reads").contains("streets");
  }

  /** Whether it can give the ground levels of a site. Importers only. */
  public boolean readsTerrain() {
    return items("reads").contains("terrain");
  }

  /** Whether it reads only the part of a file that is needed. Importers only. */
  public boolean takesAnySize() {
    return Boolean.parseBoolean(attribute("anySize"));
  }

  /** Whether it can give an existing pipe network. Importers only. */
  public boolean readsNetworks() {
    return items("reads").contains("networks");
  }

  /** Whether a file's name has one of its endings. */
  public boolean names(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /** Whether the start of a file has its signature. */
  public boolean recognises(String head) {
    String signature = attribute("signature");
    try {
      return !signature.isEmpty() && Pattern.compile(signature).matcher(head).find();
    } catch (PatternSyntaxException malformed) {
      ILog.of(Format.class)
          .error(
              "The importer " + id() + " of " + bundle() + " has a malformed signature.",
              malformed);
      return false;
    }
  }

  /** Loads its class. */
  public T create() throws InputException {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException | LinkageError fault) {
      throw broken(String.valueOf(fault.getMessage()), fault);
    }
  }

  private InputException broken(String reason, Throwable fault) {
    return new InputException(
        "The format %s cannot be loaded: %s Update or remove the plug-in %s."
            .formatted(id(), reason, bundle()),
        fault);
  }

  private List<String> items(String name) {
    return Stream.of(attribute(name).toLowerCase(Locale.ROOT).split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private String attribute(String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value;
  }
}
