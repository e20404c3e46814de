package org.thalweg.compare.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.engineering.RuleSets;
import org.thalweg.engineering.units.Units;
import org.thalweg.model.Alternative;
import org.thalweg.model.Cut;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.query.Network;

/**
 * What differs between two alternatives as they were when it was made. Ids and order play no part.
 * It accepts any half-edited layout, only reads it, and takes n log n time. Sizes, depths and lift
 * stations are compared where both plans have them.
 *
 * <p>Both must be in the same coordinates: see {@link org.thalweg.compare.SamePlace}.
 */
public final class PlanDiff {
  private final Pairs<Manhole> manholes;
  private final PipeMatch pipes;
  private final Pairs<Cut> cuts;
  private final List<Change> changes;

  private PlanDiff(Alternative before, Alternative after) {
    Units units = RuleSets.unitsOf(before);
    Network first = Network.of(before);
    Network second = Network.of(after);
    ManholeMatch manholeMatch = new ManholeMatch(before, first, after, second, units);
    manholes = manholeMatch.pairs();
    pipes = new PipeMatch(before.getLayout(), after.getLayout(), second, manholes);
    CutMatch cutMatch = new CutMatch(before.getLayout(), after.getLayout(), manholes, units);
    cuts = cutMatch.pairs();

    List<Change> all = new ArrayList<>(manholeMatch.changes());
    all.addAll(
        new PipeChanges(pipes, first, second, units)
            .list(before.getLayout(), after.getLayout(), cutMatch));
    all.addAll(cutMatch.changes());
    all.sort(Comparator.comparing(Change::kind));
    changes = List.copyOf(all);
  }

  /** How the second differs from the first, which is usually the baseline. */
  public static PlanDiff between(Alternative before, Alternative after) {
    return new PlanDiff(before, after);
  }

  /** Every difference, by kind. */
  public List<Change> changes() {
    return changes;
  }

  public List<Change> changes(ChangeKind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** What stands for a manhole, pipe or cut of either plan in the other one, if anything does. */
  public Optional<EObject> counterpart(EObject part) {
    if (part instanceof Manhole manhole) {
      return either(manholes.after(manhole), manholes.before(manhole));
    }
    if (part instanceof Pipe pipe) {
      return either(pipes.after(pipe), pipes.before(pipe));
    }
    return part instanceof Cut cut ? either(cuts.after(cut), cuts.before(cut)) : Optional.empty();
  }

  private static <T extends EObject> Optional<EObject> either(Optional<T> one, Optional<T> other) {
    return one.or(() -> other).map(EObject.class::cast);
  }
}
