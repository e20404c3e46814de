package org.thalweg.engineering;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The limits, hydraulics, loads and prices that a plan is made and judged by. Immutable. Lengths
 * are metres, and depths are measured down from the ground.
 */
public final class RuleSet {
  private final Builder values;
  private final Hydraulics hydraulics;
  private final Loads loads;
  private final CostModel capitalCosts;
  private final Upkeep upkeep;
  private final CostModel costs;

  private RuleSet(Builder values, Hydraulics hydraulics, Loads loads, CostModel costs) {
    this.values = values;
    this.hydraulics = hydraulics;
    this.loads = loads;
    capitalCosts = costs;
    upkeep =
        values
            .upkeepRates
            .map(rates -> rates.over(values.upkeepYears, values.discountRate))
            .orElse(Upkeep.NONE);
    this.costs = upkeep.isCounted() ? new LifetimeCosts(costs, upkeep) : costs;
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** A builder that starts from these rules. */
  public Builder toBuilder() {
    return values.copy();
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

  /** The greatest horizontal length of a pipe. */
  public double maxSpacing() {
    return values.maxSpacing;
  }

  /** The least distance between two manholes. */
  public double minSeparation() {
    return values.minSeparation;
  }

  /** The least distance from a pipe to the edge of the road. */
  public double curbClearance() {
    return values.curbClearance;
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

  /** The least depth to the crown, at both ends of a pipe. */
  public double minCover() {
    return values.minCover;
  }

  /** The least depth to the invert, whatever the size; 0 where only the cover counts. */
  public double minDepth() {
    return values.minDepth;
  }

  /** The greatest depth to the invert. */
  public double maxDepth() {
    return values.maxDepth;
  }

  /** The least fall from an arriving invert to the leaving one. Larger drops are free. */
  public double minDrop() {
    return values.minDrop;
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

  public Hydraulics hydraulics() {
    return hydraulics;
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

  /** For solvers: the least fall between the inverts of two pipes at a manhole. */
  public double leastDrop(double arrivingDiameter, double leavingDiameter) {
    return Math.max(values.minDrop, values.matchedHeight * (leavingDiameter - arrivingDiameter));
  }

  @Override
  public String toString() {
    return id();
  }

  /** Collects the rules. Each method sets what the rule set's method of that name returns. */
  public static final class Builder {
    private final String id;
    private String name;
    private String description = "";
    private String bundle = "";
    private double maxSpacing;
    private double minSeparation;
    private double curbClearance;
    private double maxCutGap;
    private double serviceReach;
    private List<Double> diameters = List.of();
    private double minCover;
    private double minDepth;
    private double maxDepth;
    private double minDrop;
    private double matchedHeight;
    private boolean liftStations;
    private Optional<Hydraulics> hydraulics = Optional.empty();
    private Optional<Loads> loads = Optional.empty();
    private Optional<CostModel> costs = Optional.empty();
    private Optional<ForceMains> forceMains = Optional.empty();
    private Optional<UpkeepRates> upkeepRates = Optional.empty();
    private int upkeepYears;
    private double discountRate;

    private Builder(String id) {
      this.id = id;
      this.name = id;
    }

    public Builder name(String text) {
      name = text;
      return this;
    }

    public Builder description(String text) {
      description = text;
      return this;
    }

    Builder bundle(String symbolicName) {
      bundle = symbolicName;
      return this;
    }

    public Builder maxSpacing(double metres) {
      maxSpacing = metres;
      return this;
    }

    public Builder minSeparation(double metres) {
      minSeparation = metres;
      return this;
    }

    public Builder curbClearance(double metres) {
      curbClearance = metres;
      return this;
    }

    public Builder maxCutGap(double metres) {
      maxCutGap = metres;
      return this;
    }

    public Builder serviceReach(double metres) {
      serviceReach = metres;
      return this;
    }

    public Builder diameters(double... metres) {
      diameters = Arrays.stream(metres).sorted().distinct().boxed().toList();
      return this;
    }

    public Builder minCover(double metres) {
      minCover = metres;
      return this;
    }

    public Builder minDepth(double metres) {
      minDepth = metres;
      return this;
    }

    public Builder maxDepth(double metres) {
      maxDepth = metres;
      return this;
    }

    public Builder minDrop(double metres) {
      minDrop = metres;
      return this;
    }

    public Builder matchedHeight(double share) {
      matchedHeight = share;
      return this;
    }

    public Builder allowsLiftStations(boolean allowed) {
      liftStations = allowed;
      return this;
    }

    public Builder hydraulics(Hydraulics model) {
      hydraulics = Optional.of(model);
      return this;
    }

    public Builder loads(Loads model) {
      loads = Optional.of(model);
      return this;
    }

    /** Sets the capital costs. */
    public Builder costs(CostModel model) {
      costs = Optional.of(model);
      return this;
    }

    public Builder forceMains(ForceMains allowed) {
      forceMains = Optional.of(allowed);
      return this;
    }

    public Builder upkeepRates(UpkeepRates rates) {
      upkeepRates = Optional.of(rates);
      return this;
    }

    /** Counts upkeep for so many years, at a discount rate such as 0.04. */
    public Builder upkeepOver(int years, double discount) {
      upkeepYears = years;
      discountRate = discount;
      return this;
    }

    /**
     * The rules as they now stand.
     *
     * @throws IllegalArgumentException naming a rule that is missing or impossible
     */
    public RuleSet build() {
      require(hydraulics.isPresent(), "the hydraulics must be given");
      require(loads.isPresent(), "the loads must be given");
      require(costs.isPresent(), "the cost model must be given");
      require(!diameters.isEmpty() && diameters.get(0) > 0, "the sizes must be given, all over 0");
      require(
          DoubleStream.of(minSeparation, curbClearance, minCover, minDepth, minDrop)
              .allMatch(length -> length >= 0),
          "no separation, clearance, cover, depth or drop may be negative");
      require(
          Double.isFinite(maxSpacing) && maxSpacing > minSeparation,
          "the spacing must exceed the separation of manholes");
      require(maxCutGap >= minSeparation, "a cut must be able to keep its manholes apart");
      require(serviceReach > 0, "the service reach must be over 0");
      require(matchedHeight >= 0 && matchedHeight <= 1, "the matched height must be from 0 to 1");
      require(
          Double.isFinite(maxDepth) && maxDepth > Math.max(minDepth, minCover + diameters.get(0)),
          "the greatest depth must leave room for the smallest pipe under its cover");
      require(forceMains.isEmpty() || liftStations, "force mains need lift stations");
      require(upkeepYears >= 0 && discountRate >= 0, "no period or discount rate may be negative");
      require(upkeepYears == 0 || upkeepRates.isPresent(), "upkeep needs its rates");
      return new RuleSet(copy(), hydraulics.get(), loads.get(), costs.get());
    }

    private static void require(boolean holds, String demand) {
      if (!holds) {
        throw new IllegalArgumentException(demand);
      }
    }

    private Builder copy() {
      Builder copy = new Builder(id).name(name).description(description).bundle(bundle);
      copy.maxSpacing(maxSpacing).minSeparation(minSeparation).curbClearance(curbClearance);
      copy.maxCutGap(maxCutGap).serviceReach(serviceReach).allowsLiftStations(liftStations);
      copy.minCover(minCover).minDepth(minDepth).maxDepth(maxDepth);
      copy.minDrop(minDrop).matchedHeight(matchedHeight);
      copy.diameters = diameters;
      copy.hydraulics = hydraulics;
      copy.loads = loads;
      copy.costs = costs;
      copy.forceMains = forceMains;
      copy.upkeepRates = upkeepRates;
      copy.upkeepOver(upkeepYears, discountRate);
      return copy;
    }
  }
}
