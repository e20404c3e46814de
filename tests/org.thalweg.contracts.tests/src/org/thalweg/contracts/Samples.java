package org.thalweg.contracts;

import org.thalweg.engineering.CostModel;
import org.thalweg.engineering.CostModelProvider;
import org.thalweg.engineering.LoadModelProvider;
import org.thalweg.engineering.Loads;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.CheckRequest;
import org.thalweg.engineering.check.RuleCheck;
import org.thalweg.model.query.Network;
import org.thalweg.model.settings.Settings;

/** Extensions whose effects can be worked out by hand. */
public final class Samples {
  private Samples() {}

  /** One price a metre, and 1,000 a manhole. */
  public static final class Flat implements CostModelProvider {
    @Override
    public CostModel costs(RuleSet rules, Settings settings) {
      double price = settings.number("price");
      return new CostModel() {
        @Override
        public double pipePerMetre(double diameter, double meanDepth) {
          return price;
        }

        @Override
        public double manhole(double diameter, double depth) {
          return 1000;
        }

        @Override
        public double liftStation(double flow) {
          return 1e6;
        }
      };
    }
  }

  /** So much a metre. */
  public static final class Steady implements LoadModelProvider {
    @Override
    public Loads loads(RuleSet rules, Settings settings) {
      return Loads.perMetre(settings.number("flow"));
    }
  }

  /** Reports each pipe over a length. */
  public static final class LongPipes implements RuleCheck {
    @Override
    public void check(CheckRequest request) {
      request.alternative().getLayout().getPipes().stream()
          .filter(pipe -> Network.length(pipe) > request.settings().number("most"))
          .forEach(pipe -> request.report(pipe, pipe.getId() + " is long."));
    }
  }

  /** Always fails. */
  public static final class Throwing implements RuleCheck {
    @Override
    public void check(CheckRequest request) {
      throw new IllegalStateException("no licence");
    }
  }
}
