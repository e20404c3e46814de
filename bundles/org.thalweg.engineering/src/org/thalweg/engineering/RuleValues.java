package org.thalweg.engineering;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.thalweg.engineering.units.Units;

/** What a rule set is made of. A builder changes its own copy; a rule set never changes its. */
final class RuleValues implements Cloneable {
  /** A turn that no pair of pipes can pass, in degrees. */
  static final double ANY_TURN = 180;

  final String id;
  String name;
  String description = "";
  String bundle = "";
  String currency = "";
  Units units = Units.SI;
  SizeTable spacing = SizeTable.of(0);
  double minSeparation;
  double curbClearance;
  Alignment alignment = Alignment.STANDARD;
  double maxCutGap;
  double serviceReach;
  double maxTurn = ANY_TURN;
  List<Double> diameters = List.of();
  Optional<PipeCatalogue> catalogue = Optional.empty();
  boolean oversizing = true;
  double minCover;
  boolean coverAlong;
  double minDepth;
  double maxDepth;
  double minDrop;
  List<TurnDrop> turnDrops = List.of();
  double matchedHeight;
  DropStructures dropStructures = DropStructures.NONE;
  boolean liftStations;
  Clearances clearances = Clearances.STANDARD;
  Set<Limit> advisory = Set.of();
  Optional<Hydraulics> hydraulics = Optional.empty();
  Optional<Loads> loads = Optional.empty();
  Optional<CostModel> costs = Optional.empty();
  Optional<ForceMains> forceMains = Optional.empty();
  Optional<UpkeepRates> upkeepRates = Optional.empty();
  int upkeepYears;
  double discountRate;

  /** The least fall across a manhole where the flow turns by more than so many degrees. */
  record TurnDrop(double degrees, double fall) {}

  RuleValues(String id) {
    this.id = id;
    name = id;
  }

  /** Every field is immutable, so a shallow copy will do. */
  RuleValues copy() {
    try {
      return (RuleValues) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** These values without the advisory limits that solvers pass over. */
  RuleValues binding() {
    RuleValues kept = copy();
    Set<Limit> waived = advisory;
    kept.advisory = Set.of();
    kept.hydraulics = hydraulics.map(stated -> stated.without(waived));
    kept.clearances =
        waived.contains(Limit.VERTICAL_CLEARANCE) ? clearances.touching() : clearances;
    kept.oversizing |= waived.contains(Limit.OVERSIZING);
    kept.coverAlong &= !waived.contains(Limit.COVER_ALONG);
    kept.maxTurn = waived.contains(Limit.TURN) ? ANY_TURN : maxTurn;
    kept.maxDepth *= waived.contains(Limit.MAX_DEPTH) ? 2 : 1;
    return kept;
  }

  /** Throws an {@link IllegalArgumentException} that names a missing or impossible rule. */
  void validate() {
    require(hydraulics.isPresent(), "the hydraulics must be given");
    require(loads.isPresent(), "the loads must be given");
    require(costs.isPresent(), "the cost model must be given");
    require(!diameters.isEmpty() && diameters.get(0) > 0, "the sizes must be given, all over 0");
    require(
        DoubleStream.of(minSeparation, curbClearance, minCover, minDepth, minDrop)
            .allMatch(length -> length >= 0),
        "no separation, clearance, cover, depth or drop may be negative");
    validateLayout();
    require(matchedHeight >= 0 && matchedHeight <= 1, "the matched height must be from 0 to 1");
    require(
        Double.isFinite(maxDepth) && maxDepth > Math.max(minDepth, minCover + diameters.get(0)),
        "the greatest depth must leave room for the smallest pipe under its cover");
    require(forceMains.isEmpty() || liftStations, "force mains need lift stations");
    require(upkeepYears >= 0 && discountRate >= 0, "no period or discount rate may be negative");
    require(upkeepYears == 0 || upkeepRates.isPresent(), "upkeep needs its rates");
  }

  private void validateLayout() {
    require(
        Double.isFinite(spacing.least()) && spacing.least() > minSeparation,
        "the spacing must exceed the separation of manholes");
    require(maxCutGap >= minSeparation, "a cut must be able to keep its manholes apart");
    require(serviceReach > 0, "the service reach must be over 0");
    require(maxTurn > 0 && maxTurn <= ANY_TURN, "the greatest turn must be from 0 to 180 degrees");
    for (TurnDrop drop : turnDrops) {
      require(
          drop.degrees >= 0 && drop.degrees < ANY_TURN && drop.fall >= 0,
          "the drop at a turn needs an angle from 0 to 180 degrees, and a fall of 0 or more");
    }
  }

  static void require(boolean holds, String demand) {
    if (!holds) {
      throw new IllegalArgumentException(demand);
    }
  }
}
