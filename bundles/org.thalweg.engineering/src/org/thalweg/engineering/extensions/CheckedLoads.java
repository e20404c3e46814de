package org.thalweg.engineering.extensions;

import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.Rainfall;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.units.Units;

/** A plug-in's loads. One that is no flow stops the run, and sizes no pipe. */
record CheckedLoads(Loads loads, Guard guard) implements Loads {
  @Override
  public Load collected(Frontage frontage) {
    return guard.get(() -> loads.collected(frontage));
  }

  @Override
  public double designFlow(Load load) {
    return guard.amount("a design flow", 0, () -> loads.designFlow(load));
  }

  @Override
  public double peakFactor(Load load) {
    return guard.get(() -> loads.peakFactor(load));
  }

  @Override
  public Optional<Rainfall> rainfall() {
    return guard.get(loads::rainfall);
  }

  @Override
  public double concentrationTime(Load load) {
    return guard.get(() -> loads.concentrationTime(load));
  }

  @Override
  public SewerSystem system() {
    return guard.get(loads::system);
  }

  @Override
  public double catchmentWidth() {
    return guard.amount("the width of a catchment", 0, loads::catchmentWidth);
  }

  @Override
  public double connectionReach() {
    return guard.amount("the reach of a connection", 0, loads::connectionReach);
  }

  @Override
  public List<String> assumptions(Units units) {
    return guard.get(() -> loads.assumptions(units));
  }

  @Override
  public List<String> assumptionsWithBuildings(Units units) {
    return guard.get(() -> loads.assumptionsWithBuildings(units));
  }
}
