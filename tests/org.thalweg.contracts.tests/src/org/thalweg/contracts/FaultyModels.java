package org.thalweg.contracts;

import java.util.Map;
import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.CostModelProvider;
import org.thalweg.engineering.Frontage;
import org.thalweg.engineering.Load;
import org.thalweg.engineering.LoadModelProvider;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.settings.Settings;

/** Prices and loads that fail as their setting says. */
public final class FaultyModels implements CostModelProvider, LoadModelProvider {
  @Override
  public CostModel costs(RuleSet rules, Settings settings) {
    return model(settings);
  }

  @Override
  public Loads loads(RuleSet rules, Settings settings) {
    return model(settings);
  }

  private static Faulty model(Settings settings) {
    return Map.of("throws", new Faulty(true), "negative", new Faulty(false))
        .get(settings.text("fault"));
  }

  private record Faulty(boolean throwing) implements CostModel, Loads {
    @Override
    public double pipePerMetre(double diameter, double meanDepth) {
      return amount();
    }

    @Override
    public double manhole(double diameter, double depth) {
      return amount();
    }

    @Override
    public double liftStation(double flow) {
      return amount();
    }

    @Override
    public double designFlow(Load load) {
      return amount();
    }

    @Override
    public Load collected(Frontage frontage) {
      return Load.NONE;
    }

    private double amount() {
      if (throwing) {
        throw new IllegalStateException("no licence");
      }
      return -1;
    }
  }
}
