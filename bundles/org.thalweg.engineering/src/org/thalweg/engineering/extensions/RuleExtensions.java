package org.thalweg.engineering.extensions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.CostModelProvider;
import org.thalweg.engineering.LoadModelProvider;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.RuleCheck;
import org.thalweg.model.Alternative;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.extensions.PluginFault;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.Settings;

/** Applies to a rule set the plug-ins that a plan's settings choose. */
public final class RuleExtensions {
  public static final Slot<CostModelProvider> COSTS =
      new Slot<>("cost-model", "cost model", "costModels", CostModelProvider.class, true);
  public static final Slot<LoadModelProvider> LOADS =
      new Slot<>("load-model", "load model", "loadModels", LoadModelProvider.class, true);
  public static final Slot<RuleCheck> CHECKS =
      new Slot<>("check", "check", "ruleChecks", RuleCheck.class, false);

  public static final List<Slot<?>> ALL = List.of(COSTS, LOADS, CHECKS);

  private static final String NOTHING = "it returned null";

  /** One change that a plug-in makes to the rules. */
  private interface Change<T> {
    RuleSet apply(T provider, Settings settings, Guard guard) throws InputException;
  }

  private RuleExtensions() {}

  /** Whether a key of a plan's settings belongs to one of these extension points. */
  public static boolean owns(String key) {
    return ALL.stream().anyMatch(slot -> slot.owns(key) && (slot.isChoice() || key.contains(".")));
  }

  public static Map<String, String> settingsOf(Alternative alternative) {
    Map<String, String> values = new TreeMap<>();
    for (Map.Entry<String, String> entry : alternative.getSettings()) {
      values.put(String.valueOf(entry.getKey()), Objects.toString(entry.getValue(), ""));
    }
    return values;
  }

  /** The rules with the chosen load model and cost model in the place of their own. */
  public static RuleSet apply(RuleSet rules, Map<String, String> given) throws InputException {
    RuleSet loaded =
        apply(
            LOADS,
            rules,
            given,
            (provider, settings, guard) -> {
              Loads loads = Objects.requireNonNull(provider.loads(rules, settings), NOTHING);
              return rules.toBuilder().loads(new CheckedLoads(loads, guard)).build();
            });
    return apply(
        COSTS,
        loaded,
        given,
        (provider, settings, guard) -> {
          CostModel costs = Objects.requireNonNull(provider.costs(loaded, settings), NOTHING);
          return loaded.toBuilder().costs(new CheckedCosts(costs, guard)).build();
        });
  }

  /** Checks the keys that it {@linkplain #owns owns}, and loads no plug-in's code. */
  public static void check(Map<String, String> given) throws InputException {
    checkChoice(COSTS, given);
    checkChoice(LOADS, given);
    for (Declared<RuleCheck> check : CHECKS.installed()) {
      SettingDescriptor strictness = Strictness.setting(check);
      String key = strictness.id();
      Settings.checked(key, List.of(strictness), Map.of(key, given.getOrDefault(key, "")));
      CHECKS.settings(check, given);
    }
  }

  /** Adds the checks in force, so that a machine which lacks one can say so. */
  public static void recordChecks(Map<String, String> record) {
    for (Declared<RuleCheck> check : CHECKS.installed()) {
      SettingDescriptor strictness = Strictness.setting(check);
      record.putIfAbsent(strictness.id(), strictness.standard());
    }
  }

  /** A sentence for each extension that is left out. */
  public static List<String> problems() {
    List<String> problems = new ArrayList<>();
    ALL.forEach(slot -> slot.installed(problems::add));
    return problems;
  }

  private static <T> void checkChoice(Slot<T> slot, Map<String, String> given)
      throws InputException {
    Optional<Declared<T>> chosen = slot.chosen(given);
    if (chosen.isPresent()) {
      slot.settings(chosen.get(), given);
    }
  }

  private static <T> RuleSet apply(
      Slot<T> slot, RuleSet rules, Map<String, String> given, Change<T> change)
      throws InputException {
    Optional<Declared<T>> chosen = slot.chosen(given);
    if (chosen.isEmpty()) {
      return rules;
    }
    Declared<T> extension = chosen.get();
    try {
      return change.apply(
          extension.instantiate(), slot.settings(extension, given), new Guard(slot, extension));
    } catch (PluginFault fault) {
      throw new InputException(String.valueOf(fault.getMessage()), fault);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new InputException(slot.failure(extension, fault), fault);
    }
  }
}
