package org.thalweg.formats.schedule;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thalweg.engineering.GradeLine;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.SewerSystem;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.PlanChecker;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.pipes.PipeFacts;
import org.thalweg.engineering.underground.Crossing;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.SiteFrame;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.Site;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Ground;
import org.thalweg.model.query.Network;
import org.thalweg.model.query.Systems;
import org.thalweg.model.terrain.Grounds;

/** A plan with all that its deliverables work out from it, once. */
public record CheckedPlan(
    Site site,
    Alternative alternative,
    RuleSet rules,
    Network network,
    Runs runs,
    Ground ground,
    Underground underground,
    SiteFrame frame,
    GradeLine gradeLine,
    Quantities quantities,
    List<Finding> findings) {
  /** The {@link #kind} of a new manhole that is nothing more. */
  public static final String PLAIN_MANHOLE = "Manhole";

  /**
   * Checks a plan afresh.
   *
   * @throws InputException if its rules or its coordinate system cannot be had
   */
  public static CheckedPlan of(Site site, Alternative alternative) throws InputException {
    RuleSet rules = RuleSets.of(alternative);
    Network network = Network.of(alternative);
    Ground ground = Grounds.of(site.getTerrain());
    return new CheckedPlan(
        site,
        alternative,
        rules,
        network,
        new Runs(alternative.getLayout(), network),
        ground,
        Underground.of(site, Systems.others(site, alternative), rules, ground),
        SiteFrame.of(site),
        GradeLine.of(alternative, rules),
        Quantities.of(alternative, rules),
        PlanChecker.check(site, alternative, rules));
  }

  public Layout layout() {
    return alternative.getLayout();
  }

  public Units units() {
    return rules.units();
  }

  public String projectName() {
    return site.getName().isBlank() ? "Sewer plan" : site.getName();
  }

  /** Such as "Storm sewer". */
  public String systemName() {
    return rules.system() == SewerSystem.STORM ? "Storm sewer" : "Sanitary sewer";
  }

  public String alternativeName() {
    return alternative.getName().isBlank() ? alternative.getId() : alternative.getName();
  }

  /** The coordinate system of drawings, and its unit. */
  public String coordinates() {
    SiteFrame planar = frame.planar();
    return planar.crs().orElse("The street drawing's own") + ", in " + planar.unit().symbol();
  }

  /** Why the plan is not fit to be built; empty if it is designed and meets its rules. */
  public Optional<String> caveat() {
    Design design = alternative.getDesign();
    if (design == null) {
      return Optional.of("NOT DESIGNED: the pipes have no sizes or levels.");
    }
    if (design.isStale()) {
      return Optional.of("STALE DESIGN: the layout has changed since it was designed.");
    }
    long errors = findings.stream().filter(Finding::isError).count();
    return errors == 0
        ? Optional.empty()
        : Optional.of(
            "BREAKS ITS RULES in " + Words.count(errors, "place") + ": see the findings.");
  }

  /** A figure of a pipe's design; NaN if it has none. */
  public double designed(Pipe pipe, ToDoubleFunction<PipeDesign> figure) {
    Optional<PipeDesign> design = network.design(pipe);
    return design.isPresent() ? figure.applyAsDouble(design.get()) : Double.NaN;
  }

  public double diameter(Pipe pipe) {
    return designed(pipe, PipeDesign::getDiameter);
  }

  public double slope(Pipe pipe) {
    return designed(pipe, PipeFacts::slope);
  }

  public List<Crossing> crossings(Pipe pipe) {
    return underground.crossings(pipe, Double.isNaN(diameter(pipe)) ? 0 : diameter(pipe));
  }

  /** What a new gravity pipe is made of; empty if the rules do not say. */
  public String material(Pipe pipe) {
    return network
        .design(pipe)
        .filter(sized -> !sized.isForceMain() && !pipe.isExisting())
        .flatMap(
            sized -> rules.catalogue().map(pipes -> pipes.size(sized.getDiameter()).material()))
        .orElse("");
  }

  /** From the rim to the lowest invert. */
  public double depth(Manhole manhole) {
    return PipeFacts.depth(manhole, network);
  }

  /** The invert of the pipe that leaves a manhole; NaN if there is none. */
  public double invertOut(Manhole manhole) {
    List<Pipe> leaving = network.leaving(manhole);
    return leaving.isEmpty() ? Double.NaN : designed(leaving.get(0), PipeDesign::getInvertUp);
  }

  /** Such as "Lift station" or "Existing manhole". */
  public String kind(Manhole manhole) {
    String kind = PLAIN_MANHOLE;
    if (manhole.getKind() == ManholeKind.OUTFALL) {
      kind = "Outfall";
    } else if (network.isLiftStation(manhole)) {
      kind = "Lift station";
    } else if (network.isValveChamber(manhole)) {
      kind = "Valve chamber";
    }
    return manhole.isExisting() ? "Existing " + kind.toLowerCase(Locale.ROOT) : kind;
  }
}
