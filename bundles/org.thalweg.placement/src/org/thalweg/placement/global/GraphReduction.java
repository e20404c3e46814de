package org.thalweg.placement.global;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a network into pieces that can be solved apart (O'Connell, section 5.3.2). A road joins
 * nothing if its cost is the same for all candidates or, more generally, is a sum of one term for
 * each end. That includes every road with a single candidate at one end.
 */
final class GraphReduction {
  private GraphReduction() {}

  static List<Part> pieces(Network network) {
    Network loose = withoutSeparableLinks(network);
    Groups groups = new Groups(loose.size());
    loose.links().forEach(link -> groups.join(link.first(), link.second()));
    return groups.all().stream().map(variables -> Part.isolated(loose, variables)).toList();
  }

  private static Network withoutSeparableLinks(Network network) {
    double[][] own = network.copyOfOwn();
    List<Network.Link> binding = new ArrayList<>();
    for (Network.Link link : network.links()) {
      double[][] costs = link.costs();
      if (isSeparable(costs)) {
        for (int row = 0; row < costs.length; row++) {
          own[link.first()][row] += costs[row][0];
        }
        for (int column = 0; column < costs[0].length; column++) {
          own[link.second()][column] += costs[0][column] - costs[0][0];
        }
      } else {
        binding.add(link);
      }
    }
    return new Network(own, binding);
  }

  private static boolean isSeparable(double[][] costs) {
    for (int row = 1; row < costs.length; row++) {
      for (int column = 1; column < costs[0].length; column++) {
        if (costs[row][column] - costs[row][0] != costs[0][column] - costs[0][0]) {
          return false;
        }
      }
    }
    return true;
  }
}
