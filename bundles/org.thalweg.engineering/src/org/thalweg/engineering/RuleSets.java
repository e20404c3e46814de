package org.thalweg.engineering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.files.RuleSettings;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.Templates;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.io.InputException;

/** The installed rule sets. They are read on first use, and again when the plug-ins change. */
public final class RuleSets {
  /** The id of the rules that serve where the user names none. */
  public static final String DEFAULT = "ten-states";

  public static final String EXTENSION_POINT = "org.thalweg.engineering.ruleSets";

  private static final String BENCHMARKS = "org.thalweg.benchmarks";
  private static final Map<String, RuleSet> WORKING = new TreeMap<>();
  private static final Map<String, String> BROKEN = new TreeMap<>();

  /** The templates, each until it is asked for: a plan under other rules need not wait for them. */
  private static final List<IConfigurationElement> UNREAD = new ArrayList<>();

  private static List<IConfigurationElement> declared = List.of();

  private RuleSets() {}

  /** The rule sets that work: the default first, the benchmarks last, and otherwise by id. */
  public static synchronized List<RuleSet> all() {
    followRegistry();
    readTemplates(id -> true);
    List<RuleSet> all = new ArrayList<>(WORKING.values());
    all.sort(
        Comparator.comparing((RuleSet rules) -> !rules.id().equals(DEFAULT))
            .thenComparing(rules -> rules.bundle().equals(BENCHMARKS)));
    return List.copyOf(all);
  }

  /** Why each contribution that is missing from {@link #all} could not be loaded. */
  public static synchronized List<String> faults() {
    followRegistry();
    readTemplates(id -> true);
    return List.copyOf(BROKEN.values());
  }

  public static synchronized boolean isInstalled(String id) {
    followRegistry();
    if (!WORKING.containsKey(id)) {
      readTemplates(id::equals);
    }
    return WORKING.containsKey(id);
  }

  public static synchronized RuleSet named(String id) throws InputException {
    if (isInstalled(id)) {
      return WORKING.get(id);
    }
    String known = all().stream().map(RuleSet::id).collect(Collectors.joining(", "));
    throw new InputException(
        BROKEN.getOrDefault(
            id, "There is no rule set named '" + id + "'. Choose one of: " + known + "."));
  }

  /** The rules of an alternative, with its settings for spacing, upkeep and units applied. */
  public static RuleSet of(Alternative alternative) throws InputException {
    return RuleSettings.apply(RuleSource.of(alternative), RuleExtensions.settingsOf(alternative));
  }

  /**
   * A rule set, with the settings for spacing, upkeep and units applied. Other keys are passed
   * over.
   */
  public static RuleSet of(String id, Map<String, String> settings) throws InputException {
    return RuleSettings.apply(RuleSource.installed(id), settings);
  }

  /** The units of an alternative, even where its rules cannot be read: then its own, or SI. */
  public static Units unitsOf(Alternative alternative) {
    try {
      String chosen = Objects.toString(alternative.getSettings().get(Units.SETTING), "");
      return chosen.isBlank() ? RuleSource.of(alternative).rules().units() : Units.named(chosen);
    } catch (InputException unreadable) {
      return Units.SI;
    }
  }

  /** How the costs of an alternative are shown: with no currency if its rules cannot be read. */
  public static Unit moneyOf(Alternative alternative) {
    try {
      return Unit.money(RuleSource.of(alternative).rules().currency());
    } catch (InputException unreadable) {
      return Unit.money("");
    }
  }

  private static void followRegistry() {
    List<IConfigurationElement> now = Declared.elements(EXTENSION_POINT);
    if (now.equals(declared)) {
      return;
    }
    declared = now;
    WORKING.clear();
    BROKEN.clear();
    UNREAD.clear();
    for (IConfigurationElement element : now) {
      if (element.getAttribute("file") == null) {
        load(element);
      } else {
        UNREAD.add(element);
      }
    }
  }

  private static void readTemplates(Predicate<String> wanted) {
    for (IConfigurationElement element : List.copyOf(UNREAD)) {
      if (wanted.test(Objects.toString(element.getAttribute("id"), ""))) {
        UNREAD.remove(element);
        load(element);
      }
    }
  }

  private static void load(IConfigurationElement element) {
    String id = Objects.toString(element.getAttribute("id"), "");
    String bundle = element.getContributor().getName();
    try {
      Optional<String> malformed = Declared.faultOf(element);
      if (malformed.isPresent()) {
        throw new IllegalArgumentException(malformed.get());
      }
      RuleSet.Builder builder = RuleSet.builder(id).bundle(bundle);
      builder.name(Objects.toString(element.getAttribute("name"), id));
      builder.description(Objects.toString(element.getAttribute("description"), ""));
      if (element.getAttribute("file") != null) {
        Templates.define(id, builder);
      } else if (element.createExecutableExtension("class") instanceof RuleSetProvider provider) {
        provider.define(builder);
      } else {
        throw new IllegalArgumentException("its class is not a RuleSetProvider");
      }
      WORKING.put(id, builder.build());
    } catch (CoreException
        | InputException
        | RuntimeException
        | LinkageError
        | AssertionError fault) {
      String message =
          "The rule set '" + id + "' of " + bundle + " cannot be used: " + fault.getMessage();
      BROKEN.put(id, message);
      Platform.getLog(RuleSets.class).error(message, fault);
    }
  }
}
