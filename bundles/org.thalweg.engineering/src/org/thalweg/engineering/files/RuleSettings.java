package org.thalweg.engineering.files;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;

/** The settings of a plan that change its rules: spacing, upkeep, units and plug-ins' models. */
public final class RuleSettings {
  private static final String SPACING_SETTING = "max-spacing";

  private RuleSettings() {}

  /** Other keys are passed over. */
  public static RuleSet apply(RuleSource source, Map<String, String> settings)
      throws InputException {
    return RuleExtensions.apply(of(source, key -> settings.getOrDefault(key, "")), settings);
  }

  private static RuleSet of(RuleSource source, UnaryOperator<String> setting)
      throws InputException {
    RuleSet rules =
        UpkeepSettings.apply(
            source.rules(),
            setting.apply(UpkeepSettings.YEARS).strip(),
            setting.apply(UpkeepSettings.DISCOUNT_RATE).strip());
    String units = setting.apply(Units.SETTING);
    if (!units.isBlank()) {
      rules = rules.toBuilder().units(Units.named(units)).build();
    }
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
}
