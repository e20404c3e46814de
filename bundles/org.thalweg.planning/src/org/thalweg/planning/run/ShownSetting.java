package org.thalweg.planning.run;

import java.util.Optional;
import org.thalweg.engineering.text.Figures;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;

/**
 * A setting as a user reads and types it. Lengths are kept in metres, whatever they are shown in.
 */
public final class ShownSetting {
  private final SettingDescriptor setting;
  private final Units units;
  private final boolean converted;

  private ShownSetting(SettingDescriptor setting, Units units) {
    this.setting = setting;
    this.units = units;
    converted =
        units != Units.SI
            && PlanSettings.GENERAL.contains(setting)
            && PlanSettings.LENGTHS.contains(setting.id());
  }

  public static ShownSetting of(SettingDescriptor setting, Units units) {
    return new ShownSetting(setting, units);
  }

  /** The general setting with this key, if there is one. */
  public static Optional<ShownSetting> general(String key, Units units) {
    return PlanSettings.GENERAL.stream()
        .filter(each -> each.id().equals(key))
        .findFirst()
        .map(each -> of(each, units));
  }

  public String name() {
    return converted ? units.length().heading(setting.name().replace(" (m)", "")) : setting.name();
  }

  /** A kept value, as it is shown under {@link #name}. */
  public String shown(String kept) {
    return restated(kept, Units.SI.length(), units.length());
  }

  /** A typed value as it is kept. One that cannot be read comes back as it is. */
  public String kept(String typed) {
    return restated(typed, units.length(), Units.SI.length().withDecimals(6));
  }

  /** A kept value for a list that has no headings: with its unit, unless that is the metre. */
  public String standalone(String kept) {
    return converted ? shown(kept) + " " + units.length().symbol() : kept;
  }

  public String allowedValues() {
    return converted
        ? Figures.restated(setting.allowedValues() + " m", units)
        : setting.allowedValues();
  }

  /** What is wrong with a value as it is kept, such as "must be a number". */
  public Optional<String> fault(String kept) {
    return setting.fault(kept).map(fault -> converted ? "must be " + allowedValues() : fault);
  }

  private String restated(String text, Unit from, Unit to) {
    try {
      return converted ? to.briefFigure(from.parse(text)) : text;
    } catch (InputException noLength) {
      return text;
    }
  }
}
