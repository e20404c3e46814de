package org.thalweg.planning.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.model.extensions.Declared;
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
  private final Declared<T> declared;

  SolverDescriptor(Stage<T> stage, Declared<T> declared) {
    this.stage = stage;
    this.declared = declared;
  }

  public Stage<T> stage() {
    return stage;
  }

  public String id() {
    return declared.id();
  }

  public String name() {
    return declared.name();
  }

  public String description() {
    return declared.description();
  }

  /** The symbolic name of the bundle that contributes it. */
  public String bundle() {
    return declared.bundle();
  }

  public List<SettingDescriptor> settings() {
    return declared.settings();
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
    return declared.instantiate();
  }

  /** A context that holds this solver's settings: the user's, and the defaults for the rest. */
  public SolveContext context(SolveContext base, PlanSettings given) {
    Map<String, String> values = new HashMap<>();
    for (SettingDescriptor setting : settings()) {
      values.put(setting.id(), given.asMap().getOrDefault(key(setting), setting.standard()));
    }
    return base.withSettings(values);
  }
}
