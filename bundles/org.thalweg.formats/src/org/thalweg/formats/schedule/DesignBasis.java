package org.thalweg.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.thalweg.engineering.FlowLimits;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.check.Finding;
import org.thalweg.engineering.check.Quantities;
import org.thalweg.engineering.files.Assumption;
import org.thalweg.engineering.files.Item;
import org.thalweg.engineering.files.RuleFormat;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.engineering.files.Section;
import org.thalweg.engineering.loads.LoadWords;
import org.thalweg.engineering.underground.Underground;
import org.thalweg.engineering.units.Unit;
import org.thalweg.engineering.units.Units;
import org.thalweg.formats.schedule.Schedule.Row;
import org.thalweg.formats.schedule.Schedule.Tone;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.Alternative;
import org.thalweg.model.LevelGround;
import org.thalweg.model.Obstacle;
import org.thalweg.model.Pipe;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Systems;

/**
 * The design basis: what the plan is made from and judged by, and which of that is only assumed.
 */
public final class DesignBasis {
  private static final double TRIAL_SLOPE = 0.01;
  private static final Set<String> LENGTH_SETTINGS =
      Set.of("max-spacing", "max-depth", "leave-room");

  private final CheckedPlan plan;
  private final Units units;
  private final RuleSource source;
  private final List<Row> rows = new ArrayList<>();

  private DesignBasis(CheckedPlan plan) {
    this.plan = plan;
    units = plan.units();
    source = RuleSource.of(plan.alternative());
  }

  public static Schedule of(CheckedPlan plan) throws InputException {
    DesignBasis basis = new DesignBasis(plan);
    basis.addProject();
    basis.addSummary();
    basis.addCriteria();
    basis.addLoads();
    List<Assumption> values =
        basis.source.values().stream().map(value -> value.in(plan.units())).toList();
    RuleFormat.SECTIONS.forEach(section -> basis.addRules(section, values));
    return new Schedule(
        "Design basis",
        List.of("Item", "Value", "Source"),
        basis.rows,
        values.isEmpty()
            ? List.of()
            : List.of(
                "\"Assumed\" marks a figure from no standard, and \"Sample\" a price from no source."));
  }

  /** What the checker finds, errors first. */
  public static Schedule findings(CheckedPlan plan) {
    List<Row> rows = new ArrayList<>();
    for (Finding finding : plan.findings()) {
      rows.add(
          Row.of(
              finding.isError() ? Tone.FAULT : Tone.PLAIN,
              finding.isError() ? "Error" : "Warning",
              finding.rule().title(),
              finding.message()));
    }
    return new Schedule(
        "Findings",
        List.of("Severity", "Rule", "Finding"),
        rows,
        List.of(
            "Checked against %s: %s and %s."
                .formatted(
                    RuleSource.of(plan.alternative()).phrase(),
                    Words.count(plan.findings().stream().filter(Finding::isError).count(), "error"),
                    Words.count(
                        plan.findings().stream().filter(each -> !each.isError()).count(),
                        "warning"))));
  }

  /** A warning, if some prices are a template's samples. */
  static Optional<String> samplePrices(CheckedPlan plan) throws InputException {
    return RuleSource.of(plan.alternative()).assumptions().stream().anyMatch(Assumption::isSample)
        ? Optional.of("Some prices are SAMPLES from no source.")
        : Optional.empty();
  }

  private void addProject() {
    Site site = plan.site();
    rows.add(Row.of(Tone.SECTION, "Project"));
    entry("Site", plan.projectName());
    entry(
        "Alternative",
        plan.alternativeName() + (plan.alternative().isEdited() ? ", edited by hand" : ""));
    entry("System", plan.systemName());
    entry("Notes", plan.alternative().getNotes());
    rows.add(
        Row.of(
            plan.caveat().isPresent() ? Tone.FAULT : Tone.PLAIN,
            "State",
            plan.caveat().orElse("Meets " + source.phrase() + ".")));
    StreetDrawing drawing = site.getDrawing();
    entry("Streets", drawing == null ? "" : drawing.getSource());
    entry(
        "Ground levels",
        site.getTerrain() instanceof LevelGround level
            ? "No terrain: taken as level at " + units.level().brief(level.getLevel())
            : site.getTerrain().getSource());
    entry("Coordinates", plan.coordinates());
    for (Alternative other : Systems.earlier(site, plan.alternative())) {
      entry("Laid around", Underground.name(other));
    }
    entry(
        "Obstacles",
        site.getObstacles().stream()
            .map(Obstacle::getSource)
            .filter(file -> !file.isEmpty())
            .distinct()
            .collect(Collectors.joining(", ")));
    entry(
        "Loads",
        site.getLoads().stream()
            .map(
                layer ->
                    layer.getKind().getLiteral()
                        + ", "
                        + (layer.getSource().isEmpty() ? "as typed" : "from " + layer.getSource()))
            .distinct()
            .collect(Collectors.joining("; ")));
    entry("Units", units.title());
    entry("Rules", (plan.rules().name() + ". " + plan.rules().description()).strip());
    entry(
        "Solver settings",
        plan.alternative().getSettings().stream()
            .map(each -> each.getKey() + " = " + setting(each.getKey(), each.getValue()))
            .collect(Collectors.joining("; ")));
  }

  /** Lengths are kept in metres, without their unit. */
  private String setting(String key, String value) {
    try {
      return LENGTH_SETTINGS.contains(key)
          ? units.length().brief(Units.SI.length().parse(value))
          : value;
    } catch (InputException noLength) {
      return value;
    }
  }

  private void addSummary() throws InputException {
    Quantities sums = plan.quantities();
    Unit length = units.length().withDecimals(0).grouped();
    Unit money = Unit.money(plan.rules().currency());
    rows.add(Row.of(Tone.SECTION, "Summary"));
    entry("Manholes, with outfalls", Numbers.grouped(sums.manholes()));
    entry(
        "Pipes",
        Numbers.grouped(plan.layout().getPipes().size())
            + ", in "
            + Words.count(plan.runs().all().size(), "run")
            + " and "
            + length.format(sums.pipeLength()));
    double unserved =
        plan.layout().getUnserved().stream()
            .mapToDouble(street -> street.getCentreline().getLength())
            .sum();
    entry("Unserved streets", unserved > 0 ? length.format(unserved) : "");
    if (plan.alternative().getDesign() != null) {
      entry("Lift stations", Numbers.grouped(sums.liftStations()));
      entry("Force mains", sums.forceMainLength() > 0 ? length.format(sums.forceMainLength()) : "");
      entry(
          "Depth to invert",
          "mean %s, greatest %s"
              .formatted(
                  units.length().format(sums.meanDepth()),
                  units.length().format(sums.greatestDepth())));
      rows.add(
          Row.of(
              Tone.PLAIN,
              "Capital cost",
              money.format(sums.cost()),
              samplePrices(plan).orElse("")));
      entry(
          "Upkeep, present value",
          sums.upkeep() > 0
              ? money.format(sums.upkeep())
                  + " over "
                  + Words.count(plan.rules().upkeepYears(), "year")
              : "");
    }
  }

  private void addLoads() {
    rows.add(Row.of(Tone.SECTION, "What the flows rest on"));
    LoadWords.basis(plan.site(), plan.layout(), plan.rules()).forEach(said -> entry("Loads", said));
  }

  /** The limits in force, which any rule set can state, for the sizes that the plan uses. */
  private void addCriteria() {
    RuleSet rules = plan.rules();
    rows.add(Row.of(Tone.SECTION, "Limits in force"));
    entry("Least cover", units.length().brief(rules.minCover()));
    entry(
        "Greatest depth",
        Double.isFinite(rules.maxDepth()) ? units.length().brief(rules.maxDepth()) : "");
    entry("Least drop in a manhole", units.level().brief(rules.minDrop()));
    Map<Double, Double> flows = new TreeMap<>();
    for (Pipe pipe : plan.layout().getPipes()) {
      plan.network()
          .design(pipe)
          .filter(sized -> !sized.isForceMain())
          .ifPresent(
              sized ->
                  flows.put(
                      sized.getDiameter(),
                      Math.max(sized.getFlow(), flows.getOrDefault(sized.getDiameter(), 0.0))));
    }
    flows.forEach(
        (size, flow) -> entry(units.diameter().brief(size) + " pipes", limits(size, flow)));
  }

  private String limits(double size, double flow) {
    FlowLimits limits = plan.rules().hydraulics().limits(size, flow);
    List<String> parts = new ArrayList<>();
    parts.add("at most " + units.distance().brief(plan.rules().maxSpacing(size)) + " long");
    if (limits.minSlope() > 0) {
      parts.add("slope at least " + Unit.SLOPE.brief(limits.minSlope()));
    }
    parts.add(
        (limitsFullVelocity(size) ? "full velocity" : "velocity")
            + " at least "
            + units.velocity().brief(limits.minVelocity())
            + (Double.isFinite(limits.maxVelocity())
                ? " and at most " + units.velocity().brief(limits.maxVelocity())
                : ""));
    parts.add("at most " + Unit.SHARE.brief(limits.maxFilling()) + " full");
    if (limits.minTractiveForce() > 0) {
      parts.add("tractive force at least " + units.stress().brief(limits.minTractiveForce()));
    }
    return String.join("; ", parts);
  }

  /** Rules that judge the full pipe find a velocity even in a dry one. */
  private boolean limitsFullVelocity(double size) {
    return plan.rules().hydraulics().velocity(size, TRIAL_SLOPE, 0) > 0;
  }

  private void addRules(Section section, List<Assumption> values) {
    int first = rows.size();
    for (Item item : section.items()) {
      values.stream()
          .filter(value -> value.key().equals(RuleFormat.id(item)))
          .forEach(value -> addRule(item, value));
    }
    if (rows.size() > first) {
      rows.add(first, Row.of(Tone.SECTION, "Rules: " + section.title()));
    }
  }

  /** The rows of a table go under its title, where they have the width of the page. */
  private void addRule(Item item, Assumption value) {
    String origin = value.source() + (value.note().isEmpty() ? "" : ": " + value.note());
    rows.add(
        Row.of(Tone.PLAIN, item.title(), value.isTable() ? "As follows" : value.value(), origin));
    if (value.isTable()) {
      for (String line : value.value().split("; ")) {
        rows.add(
            Row.of(
                Tone.PLAIN,
                "",
                line.replaceAll("(?<=[a-z])-(?=[a-z])", " ")
                    .replaceAll("(\\w+) up to any", "any $1")));
      }
    }
  }

  private void entry(String item, String value) {
    if (!value.isBlank()) {
      rows.add(Row.of(Tone.PLAIN, item, value));
    }
  }
}
