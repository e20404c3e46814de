package org.thalweg.design.dp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.ForceMains;
import org.thalweg.engineering.RuleSet;
import org.thalweg.planning.design.Front;
import org.thalweg.planning.design.MainSection;
import org.thalweg.planning.design.PipeSpec;

/**
 * Lays one pipe under pressure in every way: from a lift station of its own, and as the next pipe
 * of each main that alone arrives at its manhole. Immutable.
 *
 * @param thinned whether to keep only the cheapest main of each of the smallest sizes that serve
 */
record MainLayer(RuleSet rules, ForceMains mains, boolean thinned) {
  private static final ThreadLocal<Inlets> INLETS = ThreadLocal.withInitial(Inlets::new);
  private static final int SIZES_WHEN_THINNED = 3;

  /** The mains that can reach the end of the pipe. */
  List<OpenMain> lay(List<Front> arriving, PipeSpec pipe) {
    Inlets inlets = INLETS.get();
    inlets.start(arriving);
    Staircase floors = inlets.at(Joint.PUMPED);
    List<OpenMain> open = arriving.size() == 1 ? Labels.of(arriving.get(0)).mains() : List.of();
    List<OpenMain> laid = new ArrayList<>();
    for (ForceMains.Size size : mains.sizes()) {
      Optional<MainSection> section =
          MainSection.first(rules, pipe, size.diameter())
              .flatMap(main -> Underpass.of(main, pipe, rules.maxDepth(), false));
      if (section.isEmpty()) {
        continue;
      }
      List<OpenMain> ways = ways(floors, open, pipe, section.get());
      if (thinned) {
        cheapest(ways).ifPresent(laid::add);
        if (laid.size() == SIZES_WHEN_THINNED) {
          break;
        }
      } else {
        laid.addAll(ways);
      }
    }
    return laid;
  }

  static Optional<OpenMain> cheapest(List<OpenMain> ways) {
    return ways.stream().min(Comparator.comparingDouble(OpenMain::cost));
  }

  private List<OpenMain> ways(
      Staircase floors, List<OpenMain> open, PipeSpec pipe, MainSection first) {
    List<OpenMain> ways = new ArrayList<>();
    ways.add(OpenMain.from(new WetWell(rules, pipe, first, floors), first, cost(pipe, first)));
    double chamber = pipe.isManholeExisting() ? 0 : mains.valveChamber() + rules.upkeep().manhole();
    for (OpenMain main : open) {
      if (main.section().diameter() == first.diameter()) {
        first
            .from(main.section().down(), pipe)
            .flatMap(next -> Underpass.of(next, pipe, rules.maxDepth(), true))
            .ifPresent(next -> ways.add(main.along(next, chamber + cost(pipe, next))));
      }
    }
    ways.removeIf(main -> main.cost() == Double.POSITIVE_INFINITY);
    return ways;
  }

  private double cost(PipeSpec pipe, MainSection section) {
    double depth = (pipe.groundUp() - section.up() + pipe.groundDown() - section.down()) / 2;
    return pipe.length() * mains.pipePerMetre(rules.costs(), section.diameter(), depth);
  }
}
