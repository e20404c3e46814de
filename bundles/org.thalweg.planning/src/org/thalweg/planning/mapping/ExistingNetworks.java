package org.thalweg.planning.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.model.Identified;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.Pipe;
import org.thalweg.model.ids.Ids;

/** Prepares an existing network to be extended, or to be sized again. */
public final class ExistingNetworks {
  private ExistingNetworks() {}

  /**
   * Moves a network into a layout that holds only outfalls. The network keeps its ids.
   *
   * @return a warning for each outfall that had to take another id
   */
  public static List<String> join(Layout network, Layout outfalls) {
    Set<String> used =
        Stream.<Identified>concat(network.getManholes().stream(), network.getPipes().stream())
            .map(Identified::getId)
            .collect(Collectors.toSet());
    List<Manhole> clashing =
        outfalls.getManholes().stream().filter(each -> used.contains(each.getId())).toList();
    outfalls.getManholes().addAll(List.copyOf(network.getManholes()));
    outfalls.getPipes().addAll(List.copyOf(network.getPipes()));
    Ids ids = Ids.in(outfalls);
    List<String> warnings = new ArrayList<>();
    for (Manhole outfall : clashing) {
      String old = outfall.getId();
      outfall.setId(ids.next(Ids.OUTFALL));
      warnings.add(
          "The existing network has an %s, so the new outfall is %s."
              .formatted(old, outfall.getId()));
    }
    return warnings;
  }

  /**
   * Makes all that exists new work in the same place, with its sizes, levels and pumps left to the
   * design. An outfall stays as it is.
   */
  public static void release(Layout layout) {
    for (Manhole manhole : layout.getManholes()) {
      if (manhole.isExisting() && manhole.getKind() != ManholeKind.OUTFALL) {
        manhole.setExisting(false);
        manhole.setExistingPumps(false);
        manhole.setLocked(true);
      }
    }
    for (Pipe pipe : layout.getPipes()) {
      if (pipe.isExisting()) {
        pipe.setExisting(false);
        pipe.setExistingForceMain(false);
        pipe.setLockedDiameter(null);
        pipe.setLockedInvertUp(null);
        pipe.setLockedInvertDown(null);
      }
    }
  }
}
