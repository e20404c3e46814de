package org.thalweg.engineering;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.thalweg.engineering.units.Units;

/**
 * The limits, hydraulics, loads and prices that a plan is made and judged by. Immutable. Lengths
 * are metres, and depths are measured down from the ground.
 */
public final class RuleSet {
  private final RuleValues values;
  private final Optional<RuleSet> binding;
  private final Hydraulics hydraulics;
  private final Loads loads;
  private final CostModel capitalCosts;
  private final Upkeep upkeep;
  private final CostModel costs;

  private RuleSet(RuleValues values) {
    this.values = values;
    hydraulics = values.hydraulics.orElseThrow();
    loads = values.loads.orElseThrow();
    capitalCosts = values.costs.orElseThrow();
    upkeep =
        values
            .upkeepRates
            .map(rates -> rates.over(values.upkeepYears, values.discountRate))
            .orElse(Upkeep.NONE);
    costs = upkeep.isCounted() ? new LifetimeCosts(capitalCosts, upkeep) : capitalCosts;
    binding =
        values.advisory.isEmpty() ? Optional.empty() : Optional.of(new RuleSet(values.binding()));
  }

  public static Builder builder(String id) {
    return new Builder(new RuleValues(id));
  }

  /** A builder that starts from these rules. */
  public Builder toBuilder() {
    return new Builder(values.copy());
  }

  /** The rules that solvers work to: these, less the advisory limits that they pass over. */
  public RuleSet binding() {
    return binding.orElse(this);
  }

  /** Whether to break a limit is only a warning. */
  public boolean isAdvisory(Limit limit) {
    return values.advisory.contains(limit);
  }

  public String id() {
    return values.id;
  }

  public String name() {
    return values.name;
  }

  public String description() {
    return values.description;
  }

  /** The bundle that contributed the rules, or empty. */
  public String bundle() {
    return values.bundle;
  }

  /** What the prices are in, such as USD; empty if the rules do not say. */
  public String currency() {
    return values.currency;
  }

  /** What figures are shown in. Those of the rules themselves are always SI. */
  public Units units() {
    return values.units;
  }

  /** The greatest horizontal length that is legal for a pipe of any size. */
  public double maxSpacing() {
    return values.spacing.least();
  }

  /** The greatest horizontal length of a pipe of this size. */
  public double maxSpacing(double diameter) {
    return values.spacing.at(diameter);
  }

  /** The most by which the flow may change direction in a manhole, in degrees; 180 if any. */
  public double maxTurn() {
    return values.maxTurn;
  }

  /** The least distance between two manholes. */
  public double minSeparation() {
    return values.minSeparation;
  }

  /** The least distance from a pipe to the edge of the road. */
  public double curbClearance() {
    return values.curbClearance;
  }

  /** The band about the centreline, and the least radius of a curved pipe. */
  public Alignment alignment() {
    return values.alignment;
  }

  /** The greatest distance from the head of a cut road to the next manhole across the cut. */
  public double maxCutGap() {
    return values.maxCutGap;
  }

  /** The greatest distance from a point of a street to a pipe. */
  public double serviceReach() {
    return values.serviceReach;
  }

  /** The catalogue, smallest first. A pipe is never smaller than one that feeds it. */
  public List<Double> diameters() {
    return values.diameters;
  }

  /** The material, roughness and price of each size; empty if the rules give only diameters. */
  public Optional<PipeCatalogue> catalogue() {
    return values.catalogue;
  }

  /** Whether a pipe may lie flatter for being larger than its flow needs. True unless set. */
  public boolean allowsOversizing() {
    return values.oversizing;
  }

  /** The least depth to the crown, at both ends of a pipe. */
  public double minCover() {
    return values.minCover;
  }

  /** Whether the cover must also be kept between the ends of a gravity pipe, under the terrain. */
  public boolean coversWholePipe() {
    return values.coverAlong;
  }

  /** The least depth to the invert, whatever the size; 0 where only the cover counts. */
  public double minDepth() {
    return values.minDepth;
  }

  /** The greatest depth to the invert. */
  public double maxDepth() {
    return values.maxDepth;
  }

  /** The least fall from an arriving invert to the leaving one. */
  public double minDrop() {
    return values.minDrop;
  }

  /** The least fall where the flow turns by so many degrees. NaN counts as straight. */
  public double minDrop(double turn) {
    double least = values.minDrop;
    for (RuleValues.TurnDrop drop : values.turnDrops) {
      least = turn > drop.degrees() ? Math.max(least, drop.fall()) : least;
    }
    return least;
  }

  /** Whether any turn calls for a drop of its own. */
  public boolean dropsAtTurns() {
    return !values.turnDrops.isEmpty();
  }

  public DropStructures dropStructures() {
    return values.dropStructures;
  }

  /**
   * The height in the bore, as a share of the diameter, at which a leaving pipe may be no higher
   * than an arriving one: 0 matches inverts and 1 matches crowns.
   */
  public double matchedHeight() {
    return values.matchedHeight;
  }

  /** Whether a manhole may be a lift station, whose leaving pipe starts at any level. */
  public boolean allowsLiftStations() {
    return values.liftStations;
  }

  /** The rules of pipes under pressure; empty if every pipe must drain by gravity. */
  public Optional<ForceMains> forceMains() {
    return values.forceMains;
  }

  public Clearances clearances() {
    return values.clearances;
  }

  public Hydraulics hydraulics() {
    return hydraulics;
  }

  /** What the sewers carry, as the loads say. */
  public SewerSystem system() {
    return loads.system();
  }

  public Loads loads() {
    return loads;
  }

  /**
   * The prices that solvers minimise: capital, and the present value of maintenance if it is
   * counted. Pumping energy comes on top of them: see {@link Upkeep#energy}.
   */
  public CostModel costs() {
    return costs;
  }

  /** The prices of building alone. */
  public CostModel capitalCosts() {
    return capitalCosts;
  }

  /** The yearly costs of running a sewer; empty if the rules state none. */
  public Optional<UpkeepRates> upkeepRates() {
    return values.upkeepRates;
  }

  /** The period over which upkeep is counted; 0 if only capital is. */
  public int upkeepYears() {
    return values.upkeepYears;
  }

  /** The yearly discount on upkeep, as a share. */
  public double discountRate() {
    return values.discountRate;
  }

  /** The present values of the rates over that period. */
  public Upkeep upkeep() {
    return upkeep;
  }

  /** For solvers: the least depth to the invert of a pipe of this size. */
  public double leastDepth(double diameter) {
    return Math.max(values.minDepth, values.minCover + diameter);
  }

  /** For solvers: the legal slopes of one size by flow, the rule on oversizing included. */
  public DoubleFunction<SlopeRange> slopesOf(double diameter) {
    return values.oversizing
        ? hydraulics.slopesOf(diameter)
        : new NoOversizing(hydraulics, values.diameters, diameter);
  }

  /** For solvers: the least fall between the inverts of two pipes at a manhole. */
  public double leastDrop(double arrivingDiameter, double leavingDiameter, double turn) {
    return Math.max(minDrop(turn), values.matchedHeight * (leavingDiameter - arrivingDiameter));
  }

  @Override
  public String toString() {
    return id();
  }

  /** Collects the rules. Each method sets what the rule set's method of that name returns. */
  public static final class Builder {
    private final RuleValues values;

    private Builder(RuleValues values) {
      this.values = values;
    }

    public Builder name(String text) {
      values.name = text;
      return this;
    }

    public Builder description(String text) {
      values.description = text;
      return this;
    }

    Builder bundle(String symbolicName) {
      values.bundle = symbolicName;
      return this;
    }

    public Builder currency(String code) {
      values.currency = code;
      return this;
    }

    public Builder units(Units system) {
      values.units = system;
      return this;
    }

    /** Makes these limits advisory, and all others binding. */
    public Builder advisory(Set<Limit> limits) {
      values.advisory = Set.copyOf(limits);
      return this;
    }

    /** Sets one spacing for every size, in place of any table. */
    public Builder maxSpacing(double metres) {
      return maxSpacing(SizeTable.of(metres));
    }

    public Builder maxSpacing(SizeTable metres) {
      values.spacing = metres;
      return this;
    }

    public Builder maxTurn(double degrees) {
      values.maxTurn = degrees;
      return this;
    }

    public Builder minSeparation(double metres) {
      values.minSeparation = metres;
      return this;
    }

    public Builder curbClearance(double metres) {
      values.curbClearance = metres;
      return this;
    }

    public Builder alignment(Alignment course) {
      values.alignment = course;
      return this;
    }

    public Builder maxCutGap(double metres) {
      values.maxCutGap = metres;
      return this;
    }

    public Builder serviceReach(double metres) {
      values.serviceReach = metres;
      return this;
    }

    public Builder diameters(double... metres) {
      values.diameters = Arrays.stream(metres).sorted().distinct().boxed().toList();
      values.catalogue = Optional.empty();
      return this;
    }

    /** Sets the diameters too. Hand the same catalogue to the hydraulics and the costs. */
    public Builder catalogue(PipeCatalogue pipes) {
      values.diameters = pipes.sizes().stream().map(PipeCatalogue.Size::diameter).toList();
      values.catalogue = Optional.of(pipes);
      return this;
    }

    public Builder allowsOversizing(boolean allowed) {
      values.oversizing = allowed;
      return this;
    }

    public Builder coversWholePipe(boolean whole) {
      values.coverAlong = whole;
      return this;
    }

    public Builder minCover(double metres) {
      values.minCover = metres;
      return this;
    }

    public Builder minDepth(double metres) {
      values.minDepth = metres;
      return this;
    }

    public Builder maxDepth(double metres) {
      values.maxDepth = metres;
      return this;
    }

    public Builder minDrop(double metres) {
      values.minDrop = metres;
      return this;
    }

    /** Adds a least fall for turns of more than so many degrees. */
    public Builder dropAtTurn(double degrees, double metres) {
      RuleValues.TurnDrop added = new RuleValues.TurnDrop(degrees, metres);
      values.turnDrops = Stream.concat(values.turnDrops.stream(), Stream.of(added)).toList();
      return this;
    }

    public Builder dropStructures(DropStructures structures) {
      values.dropStructures = structures;
      return this;
    }

    public Builder matchedHeight(double share) {
      values.matchedHeight = share;
      return this;
    }

    public Builder allowsLiftStations(boolean allowed) {
      values.liftStations = allowed;
      return this;
    }

    public Builder clearances(Clearances kept) {
      values.clearances = kept;
      return this;
    }

    public Builder hydraulics(Hydraulics model) {
      values.hydraulics = Optional.of(model);
      return this;
    }

    public Builder loads(Loads model) {
      values.loads = Optional.of(model);
      return this;
    }

    /** Sets the capital costs. */
    public Builder costs(CostModel model) {
      values.costs = Optional.of(model);
      return this;
    }

    public Builder forceMains(ForceMains allowed) {
      values.forceMains = Optional.of(allowed);
      return this;
    }

    public Builder upkeepRates(UpkeepRates rates) {
      values.upkeepRates = Optional.of(rates);
      return this;
    }

    /** Counts upkeep for so many years, at a discount rate such as 0.04. */
    public Builder upkeepOver(int years, double discount) {
      values.upkeepYears = years;
      values.discountRate = discount;
      return this;
    }

    /**
     * The rules as they now stand.
     *
     * @throws IllegalArgumentException naming a rule that is missing or impossible
     */
    public RuleSet build() {
      values.validate();
      return new RuleSet(values.copy());
    }
  }
}
