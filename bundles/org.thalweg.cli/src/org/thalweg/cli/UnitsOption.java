package org.thalweg.cli;

import java.util.Map;
import java.util.Optional;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.InputException;
import picocli.CommandLine.Option;

/** The option that overrides the units in which a plan is shown. */
final class UnitsOption {
  @Option(
      names = "--units",
      paramLabel = "si|us",
      description =
          "Shows figures in SI or US customary units, whatever the rules or the plan say. Options stay in metres, unless they end in a unit: 400ft.")
  private Optional<String> units = Optional.empty();

  void addTo(Map<String, String> settings) throws InputException {
    if (units.isPresent()) {
      settings.put(Units.SETTING, Units.named(units.get()).id());
    }
  }

  void applyTo(Alternative alternative) throws InputException {
    if (units.isPresent()) {
      alternative.getSettings().put(Units.SETTING, Units.named(units.get()).id());
    }
  }
}
