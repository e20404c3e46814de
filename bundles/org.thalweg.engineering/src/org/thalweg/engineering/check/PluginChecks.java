package org.thalweg.engineering.check;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.extensions.PlanCopy;
import org.thalweg.engineering.extensions.RuleExtensions;
import org.thalweg.engineering.extensions.Strictness;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.settings.Settings;
import org.thalweg.model.terrain.Grounds;

/**
 * Runs the checks of plug-ins, so that one which fails or is missing never passes for content. They
 * see a copy of the plan, and so cannot harm it.
 */
record PluginChecks(Site site, Alternative alternative, RuleSet rules, Findings findings) {

  void run() {
    Map<String, String> given = RuleExtensions.settingsOf(alternative);
    Optional<PlanCopy> intact = Optional.empty();
    for (Declared<RuleCheck> check : RuleExtensions.CHECKS.installed()) {
      Strictness strictness = Strictness.of(check, given);
      if (strictness != Strictness.OFF) {
        PlanCopy copy = intact.orElseGet(() -> PlanCopy.brief(site, alternative));
        run(check, copy, Findings.unless(strictness == Strictness.ADVISORY), given);
        intact = copy.isChanged() ? Optional.empty() : Optional.of(copy);
      }
    }
    for (String id : Strictness.missing(given)) {
      findings.overall(
          Rule.PLUGIN,
          Severity.WARNING,
          "The check '" + id + "' is not installed, so it is not applied. Install its plug-in.");
    }
  }

  private void run(
      Declared<RuleCheck> check, PlanCopy copy, Severity severity, Map<String, String> given) {
    try {
      Settings settings = RuleExtensions.CHECKS.settings(check, given);
      check
          .instantiate()
          .check(
              new Request(
                  this,
                  copy,
                  Network.of(copy.alternative()),
                  check.name() + ": ",
                  severity,
                  settings));
      copy.requireUnchanged();
    } catch (InputException fault) {
      findings.overall(Rule.PLUGIN, severity, check.name() + ": " + fault.getMessage());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      String message = RuleExtensions.CHECKS.failure(check, fault);
      ILog.of(PluginChecks.class).error(message, fault);
      findings.overall(Rule.PLUGIN, severity, message);
    }
  }

  private record Request(
      PluginChecks plan,
      PlanCopy copy,
      Network network,
      String prefix,
      Severity severity,
      Settings settings)
      implements CheckRequest {
    @Override
    public Site site() {
      return copy.site();
    }

    @Override
    public Alternative alternative() {
      return copy.alternative();
    }

    @Override
    public Ground ground() {
      return Grounds.of(plan.site.getTerrain());
    }

    @Override
    public RuleSet rules() {
      return plan.rules;
    }

    @Override
    public void report(Manhole manhole, String message) {
      plan.findings.add(
          Rule.PLUGIN, severity, prefix + message, Findings.at(manhole), copy.original(manhole));
    }

    @Override
    public void report(Pipe pipe, String message) {
      plan.findings.add(
          Rule.PLUGIN, severity, prefix + message, Findings.at(pipe), copy.original(pipe));
    }

    @Override
    public void report(String message) {
      plan.findings.overall(Rule.PLUGIN, severity, prefix + message);
    }
  }
}
