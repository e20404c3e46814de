package org.thalweg.planning.streets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.io.InputException;
import org.thalweg.model.query.Network;

/** Refuses outfalls and locks that no plan could keep. */
final class PinChecks {
  private PinChecks() {}

  static void require(Set<Manhole> kept, List<Pipe> locked, RuleSet rules) throws InputException {
    List<Manhole> outfalls =
        kept.stream().filter(manhole -> manhole.getKind() == ManholeKind.OUTFALL).toList();
    if (outfalls.isEmpty()) {
      throw new InputException("The plan has no outfall. Add one where the sewer should end.");
    }
    for (Manhole outfall : outfalls) {
      for (Manhole other : kept) {
        if (other != outfall && Network.distance(outfall, other) < rules.minSeparation()) {
          throw new InputException(
              "%s and %s are less than %s apart. Move or remove one."
                  .formatted(
                      name(outfall),
                      other.getId(),
                      rules.units().distance().format(rules.minSeparation())));
        }
      }
    }
    requireTrees(locked);
  }

  /** As in "Outfall OF1", to begin a sentence. */
  static String name(Manhole manhole) {
    return (manhole.getKind() == ManholeKind.OUTFALL ? "Outfall " : "Manhole ") + manhole.getId();
  }

  private static void requireTrees(List<Pipe> locked) throws InputException {
    Map<Manhole, Manhole> next = new HashMap<>();
    for (Pipe pipe : locked) {
      if (pipe.getFrom().getKind() == ManholeKind.OUTFALL || next.containsKey(pipe.getFrom())) {
        throw new InputException(
            "Locked pipe %s is one too many to leave %s. Unlock or reverse it."
                .formatted(pipe.getId(), pipe.getFrom().getId()));
      }
      Manhole last = pipe.getTo();
      while (next.containsKey(last)) {
        last = next.get(last);
      }
      if (last == pipe.getFrom()) {
        throw new InputException(
            "Locked pipe " + pipe.getId() + " closes a loop of locked pipes. Unlock one of them.");
      }
      next.put(pipe.getFrom(), pipe.getTo());
    }
  }
}
