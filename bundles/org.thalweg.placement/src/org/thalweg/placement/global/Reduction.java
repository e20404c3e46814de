package org.thalweg.placement.global;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A network as independent pieces, whose optima together are an optimum of the whole. */
final class Reduction {
  private final Part survivors;
  private final List<Part> pieces;

  private Reduction(Part survivors, List<Part> pieces) {
    this.survivors = survivors;
    this.pieces =
        pieces.stream().sorted(Comparator.comparingInt(part -> part.variables().length)).toList();
  }

  /** Applies both domination and graph reduction. */
  static Reduction of(Network network, Effort effort) {
    return of(network, true, true, effort);
  }

  static Reduction of(Network network, boolean domination, boolean splitting, Effort effort) {
    Part survivors = domination ? Domination.survivors(network, effort) : whole(network);
    Network rest = survivors.network();
    effort.spend(8 * rest.entries() + 400L * rest.size());
    return new Reduction(survivors, splitting ? GraphReduction.pieces(rest) : List.of(whole(rest)));
  }

  private static Part whole(Network network) {
    return Part.isolated(network, IntStream.range(0, network.size()).toArray());
  }

  /** The pieces, smallest first, so that a hard one cannot use up the time of the easy ones. */
  List<Network> pieces() {
    return pieces.stream().map(Part::network).toList();
  }

  /** Solves each piece in turn. */
  Solution solve(Function<Network, Solution> solver) {
    return joined(pieces().stream().map(solver).toList());
  }

  /** Puts together a solution for each of {@link #pieces}. */
  Solution joined(List<Solution> solutions) {
    int[] choice = new int[survivors.variables().length];
    double gap = 0;
    for (int index = 0; index < pieces.size(); index++) {
      pieces.get(index).write(solutions.get(index).choice(), choice);
      gap += solutions.get(index).gap();
    }
    return survivors.widened(new Solution(choice, gap));
  }
}
