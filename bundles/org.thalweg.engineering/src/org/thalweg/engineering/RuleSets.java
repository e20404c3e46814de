package org.thalweg.engineering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;

/** The installed rule sets. They are read from the extension registry once, on first use. */
public final class RuleSets {
  /** The id of the rules that serve where the user names none. */
  public static final String DEFAULT = ReferenceRules.ID;

  private static final String EXTENSION_POINT = "org.thalweg.engineering.ruleSets";
  private static final String SPACING_SETTING = "max-spacing";

  private static final Map<String, RuleSet> WORKING = new TreeMap<>();
  private static final Map<String, String> BROKEN = new TreeMap<>();

  static {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
      load(element);
    }
  }

  private RuleSets() {}

  /** The rule sets that work: the default first, then by id. */
  public static List<RuleSet> all() {
    List<RuleSet> all = new ArrayList<>(WORKING.values());
    all.sort(Comparator.comparing(rules -> !rules.id().equals(DEFAULT)));
    return List.copyOf(all);
  }

  /** Why each contribution that is missing from {@link #all} could not be loaded. */
  public static List<String> faults() {
    return List.copyOf(BROKEN.values());
  }

  public static RuleSet named(String id) throws InputException {
    if (WORKING.containsKey(id)) {
      return WORKING.get(id);
    }
    String known = all().stream().map(RuleSet::id).collect(Collectors.joining(", "));
    throw new InputException(
        BROKEN.getOrDefault(
            id, "There is no rule set named '" + id + "'. Choose one of: " + known + "."));
  }

  /** The rules of an alternative, with its settings for spacing and upkeep applied. */
  public static RuleSet of(Alternative alternative) throws InputException {
    return of(
        alternative.getRules(), key -> Objects.toString(alternative.getSettings().get(key), ""));
  }

  /** A rule set, with the settings for spacing and upkeep applied. Other keys are passed over. */
  public static RuleSet of(String id, Map<String, String> settings) throws InputException {
    return of(id, key -> settings.getOrDefault(key, ""));
  }

  private static RuleSet of(String id, UnaryOperator<String> setting) throws InputException {
    RuleSet rules =
        UpkeepSettings.apply(
            named(id),
            setting.apply(UpkeepSettings.YEARS).strip(),
            setting.apply(UpkeepSettings.DISCOUNT_RATE).strip());
    String spacing = setting.apply(SPACING_SETTING).strip();
    return spacing.isEmpty() ? rules : withSpacing(rules, spacing);
  }

  private static RuleSet withSpacing(RuleSet rules, String spacing) throws InputException {
    try {
      return rules.toBuilder().maxSpacing(new BigDecimal(spacing).doubleValue()).build();
    } catch (IllegalArgumentException fault) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s is '%s'. Give a length in metres over %s, the least distance between manholes.",
              SPACING_SETTING,
              spacing,
              rules.minSeparation()),
          fault);
    }
  }

  private static void load(IConfigurationElement element) {
    String id = Objects.toString(element.getAttribute("id"), "");
    String bundle = element.getContributor().getName();
    try {
      if (id.isBlank() || WORKING.containsKey(id)) {
        throw new IllegalArgumentException("its id is missing, or another rule set has it");
      }
      if (!(element.createExecutableExtension("class") instanceof RuleSetProvider provider)) {
        throw new IllegalArgumentException("its class is not a RuleSetProvider");
      }
      RuleSet.Builder builder = RuleSet.builder(id).bundle(bundle);
      builder.name(Objects.toString(element.getAttribute("name"), id));
      builder.description(Objects.toString(element.getAttribute("description"), ""));
      provider.define(builder);
      WORKING.put(id, builder.build());
    } catch (CoreException | RuntimeException | LinkageError fault) {
      String message =
          "The rule set '" + id + "' of " + bundle + " cannot be used: " + fault.getMessage();
      BROKEN.put(id, message);
      Platform.getLog(RuleSets.class).error(message, fault);
    }
  }
}
