package org.thalweg.model.extensions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.thalweg.model.settings.SettingDescriptor;

/**
 * An extension that has an id, a class and settings, as its plug-in declares it. None of its code
 * is loaded until {@link #instantiate}.
 *
 * @param <T> the interface of its class
 */
public final class Declared<T> {
  private static final String OURS = "org.thalweg.";

  private final IConfigurationElement element;
  private final Class<T> type;
  private final String id;
  private final int priority;
  private final List<SettingDescriptor> settings;

  private Declared(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
    id = required("id");
    if (attribute("file").isEmpty()) {
      required("class");
    }
    String rank = attribute("priority");
    if (!rank.matches("([+-]?\\d{1,9})?")) {
      throw new IllegalArgumentException("the priority of " + id + " is not a whole number");
    }
    priority = rank.isEmpty() ? 0 : Integer.parseInt(rank);
    settings = Declarations.read(element);
  }

  /**
   * The extensions of a point: by priority, then Thalweg's own before those of other bundles, then
   * as declared.
   *
   * @param kind what to call one, as in "design solver"
   * @param problems takes a sentence for each that is left out, being malformed or of a taken id
   */
  public static <T> List<Declared<T>> all(
      String point, Class<T> type, String kind, Consumer<String> problems) {
    List<Declared<T>> all = new ArrayList<>();
    List<IConfigurationElement> elements = elements(point);
    for (IConfigurationElement element : elements) {
      try {
        requireOwnId(element, elements);
        all.add(new Declared<>(element, type));
      } catch (IllegalArgumentException fault) {
        problems.accept(
            "One %s of %s is left out: %s.".formatted(kind, bundle(element), fault.getMessage()));
      }
    }
    all.sort((first, second) -> Integer.compare(second.priority, first.priority));
    return all;
  }

  /** The elements of a point in the order in which they claim their ids: Thalweg's own first. */
  public static List<IConfigurationElement> elements(String point) {
    // The registry's order depends on when bundles were installed.
    return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
        .sorted(
            Comparator.comparing((IConfigurationElement each) -> !bundle(each).startsWith(OURS))
                .thenComparing(each -> bundle(each)))
        .toList();
  }

  /** Why an element is left out of its point, as part of a sentence; empty if it is not. */
  public static Optional<String> faultOf(IConfigurationElement element) {
    try {
      requireOwnId(
          element, elements(element.getDeclaringExtension().getExtensionPointUniqueIdentifier()));
      new Declared<>(element, Object.class);
      return Optional.empty();
    } catch (IllegalArgumentException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    }
  }

  public String id() {
    return id;
  }

  public String name() {
    return attribute("name").isEmpty() ? id : attribute("name");
  }

  public String description() {
    return attribute("description").replaceAll("\\s+", " ");
  }

  /** The symbolic name of the bundle that contributes it. */
  public String bundle() {
    return bundle(element);
  }

  public boolean isBuiltIn() {
    return bundle().startsWith(OURS);
  }

  public List<SettingDescriptor> settings() {
    return settings;
  }

  /** Empty if it is not given. */
  public String attribute(String name) {
    return attribute(element, name);
  }

  /** A new instance. It fails with an unchecked exception or a LinkageError, as its code may. */
  public T instantiate() {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException fault) {
      if (fault.getCause() instanceof NoClassDefFoundError missing) {
        // It names the class that is lacking, and the registry only the one that needs it.
        throw missing;
      }
      throw new IllegalStateException(fault.getMessage(), fault);
    }
  }

  private static void requireOwnId(IConfigurationElement element, List<IConfigurationElement> all) {
    String id = attribute(element, "id");
    for (IConfigurationElement earlier : all.subList(0, Math.max(0, all.indexOf(element)))) {
      if (!id.isEmpty() && attribute(earlier, "id").equals(id)) {
        throw new IllegalArgumentException("another has the id " + id + ", in " + bundle(earlier));
      }
    }
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.toString(element.getAttribute(name), "").strip();
  }

  private String required(String name) {
    if (attribute(name).isEmpty()) {
      throw new IllegalArgumentException("a <" + element.getName() + "> has no " + name);
    }
    return attribute(name);
  }

  private static String bundle(IConfigurationElement element) {
    return element.getContributor().getName();
  }
}
