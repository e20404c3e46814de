package org.thalweg.planning.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.planning.SolveContext;

/**
 * An installed solver, as its extension declares it. None of its code is loaded until {@link
 * #create}.
 *
 * @param <T> the interface of the solver
 */
public final class SolverDescriptor<T> {
  private final Stage<T> stage;
  private final IConfigurationElement element;
  private final String id;
  private final int priority;
  private final List<SettingDescriptor> settings;

  /** Reads an extension, throwing IllegalArgumentException if it is malformed. */
  SolverDescriptor(Stage<T> stage, IConfigurationElement element) {
    this.stage = stage;
    this.element = element;
    id = required(element, "id");
    required(element, "class");
    priority = Integer.parseInt(attribute(element, "priority", "0"));
    settings = SettingDescriptor.declaredBy(element);
  }

  public Stage<T> stage() {
    return stage;
  }

  public String id() {
    return id;
  }

  public String name() {
    return attribute(element, "name", id);
  }

  public String description() {
    return attribute(element, "description", "").replaceAll("\\s+", " ");
  }

  /** The symbolic name of the bundle that contributes it. */
  public String bundle() {
    return element.getContributor().getName();
  }

  public List<SettingDescriptor> settings() {
    return settings;
  }

  /** The key under which {@link PlanSettings} keeps one of this solver's settings. */
  public String key(SettingDescriptor setting) {
    return stage.option() + "." + setting.id();
  }

  /** A new instance. */
  public T create() throws SolverException {
    try {
      return instantiate();
    } catch (RuntimeException | LinkageError fault) {
      throw new SolverException(this, fault);
    }
  }

  T instantiate() {
    try {
      return stage.type().cast(element.createExecutableExtension("class"));
    } catch (CoreException fault) {
      throw new IllegalStateException(fault.getMessage(), fault);
    }
  }

  /** A context that holds this solver's settings: the user's, and the defaults for the rest. */
  public SolveContext context(SolveContext base, PlanSettings given) {
    Map<String, String> values = new HashMap<>();
    for (SettingDescriptor setting : settings) {
      values.put(setting.id(), given.asMap().getOrDefault(key(setting), setting.standard()));
    }
    return base.withSettings(values);
  }

  int priority() {
    return priority;
  }

  private static String required(IConfigurationElement element, String name) {
    String value = attribute(element, name, "");
    if (value.isEmpty()) {
      throw new IllegalArgumentException("a <" + element.getName() + "> has no " + name);
    }
    return value;
  }

  private static String attribute(IConfigurationElement element, String name, String absent) {
    String value = element.getAttribute(name);
    return value == null ? absent : value.strip();
  }
}
