package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * Pairs the manholes of two plans: those in the same place, then those near each other, then those
 * that lie further apart but between the same neighbours.
 */
final class ManholeMatch {
  /** Closer than this, in metres, two manholes are in the same place. */
  private static final double SAME_PLACE = 0.01;

  /** About the width of a crossing. */
  private static final double NEAR = 15;

  /** The furthest that a manhole is followed by its neighbours. */
  private static final double FAR = 150;

  /** Keeps the manhole of a crossing from pairing with the head manhole beside it. */
  private static final double OTHER_ROLE = 10;

  private final Units units;
  private final Alternative before;
  private final Alternative after;
  private final Network first;
  private final Network second;
  private final Pairs<Manhole> pairs;

  ManholeMatch(Alternative before, Network first, Alternative after, Network second, Units units) {
    this.units = units;
    this.before = before;
    this.after = after;
    this.first = first;
    this.second = second;
    pairs = new Pairs<>(before.getLayout().getManholes(), after.getLayout().getManholes());
    pairs.pairNearest(SAME_PLACE, this::rolePenalty);
    pairs.pairNearest(NEAR, this::rolePenalty);
    pairs.pairNearest(FAR, (one, other) -> slid(one, other) ? 0 : Double.POSITIVE_INFINITY);
  }

  Pairs<Manhole> pairs() {
    return pairs;
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (Manhole manhole : after.getLayout().getManholes()) {
      Optional<Manhole> was = pairs.before(manhole);
      String id = manhole.getId();
      if (isOutfall(manhole) && was.filter(ManholeMatch::isOutfall).isEmpty()) {
        changes.add(Change.added(ChangeKind.OUTFALL_ADDED, manhole, "Outfall " + id + " is new."));
      } else if (was.isEmpty()) {
        changes.add(Change.added(ChangeKind.MANHOLE_ADDED, manhole, "Manhole " + id + " is new."));
      }
      was.flatMap(old -> moved(old, manhole)).ifPresent(changes::add);
      if (areDesigned()
          && second.isLiftStation(manhole)
          && was.filter(first::isLiftStation).isEmpty()) {
        changes.add(
            Change.added(
                ChangeKind.LIFT_STATION_ADDED, manhole, "The lift station at " + id + " is new."));
      }
    }
    before.getLayout().getManholes().forEach(manhole -> addLosses(manhole, changes));
    return changes;
  }

  private void addLosses(Manhole manhole, List<Change> changes) {
    Optional<Manhole> now = pairs.after(manhole);
    String gone = manhole.getId() + " is gone.";
    if (isOutfall(manhole) && now.filter(ManholeMatch::isOutfall).isEmpty()) {
      changes.add(Change.removed(ChangeKind.OUTFALL_REMOVED, manhole, "Outfall " + gone));
    } else if (now.isEmpty()) {
      changes.add(Change.removed(ChangeKind.MANHOLE_REMOVED, manhole, "Manhole " + gone));
    }
    if (areDesigned()
        && first.isLiftStation(manhole)
        && now.filter(second::isLiftStation).isEmpty()) {
      changes.add(
          Change.removed(ChangeKind.LIFT_STATION_REMOVED, manhole, "The lift station at " + gone));
    }
  }

  private Optional<Change> moved(Manhole old, Manhole manhole) {
    double distance = Network.distance(old, manhole);
    if (distance <= SAME_PLACE) {
      return Optional.empty();
    }
    String description =
        "%s %s has moved %s."
            .formatted(
                isOutfall(manhole) ? "Outfall" : "Manhole",
                manhole.getId(),
                distance < 1 ? units.level().brief(distance) : units.distance().brief(distance));
    return Optional.of(Change.of(ChangeKind.MANHOLE_MOVED, old, manhole, distance, description));
  }

  private boolean areDesigned() {
    return before.getDesign() != null && after.getDesign() != null;
  }

  private double rolePenalty(Manhole one, Manhole other) {
    boolean sameRole =
        one.getKind() == other.getKind()
            && first.arriving(one).isEmpty() == second.arriving(other).isEmpty();
    return sameRole ? 0 : OTHER_ROLE;
  }

  /**
   * Whether two manholes have the same neighbours. The ends of two different branches of one
   * manhole do too, but lie further apart than their pipes are long.
   */
  private boolean slid(Manhole one, Manhole other) {
    List<Manhole> old = neighbours(one, first);
    List<Manhole> now = neighbours(other, second);
    double distance = Network.distance(one, other);
    return old.size() == now.size()
        && old.stream().allMatch(each -> pairs.after(each).filter(now::contains).isPresent())
        && (old.size() > 1
            || old.stream()
                .anyMatch(
                    each ->
                        distance
                            < Math.max(
                                Network.distance(each, one), Network.distance(each, other))));
  }

  private static List<Manhole> neighbours(Manhole manhole, Network network) {
    return Stream.concat(
            network.arriving(manhole).stream().map(Pipe::getFrom),
            network.leaving(manhole).stream().map(Pipe::getTo))
        .toList();
  }

  private static boolean isOutfall(Manhole manhole) {
    return manhole.getKind() == ManholeKind.OUTFALL;
  }
}
