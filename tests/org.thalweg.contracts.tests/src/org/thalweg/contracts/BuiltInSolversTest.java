package org.thalweg.contracts;

import java.util.Map;
import org.junit.jupiter.api.Nested;

/** The built-in solvers keep the contract that a firm's must. */
class BuiltInSolversTest {
  @Nested
  class Centerline extends SolverContract {
    Centerline() {
      super("local-placement", "centerline");
    }
  }

  @Nested
  class Curbpoint extends SolverContract {
    Curbpoint() {
      super("local-placement", "curbpoint");
    }
  }

  @Nested
  class CurbpointDoubling extends SolverContract {
    CurbpointDoubling() {
      super("local-placement", "curbpoint-doubling");
    }
  }

  @Nested
  class Frontier extends SolverContract {
    Frontier() {
      super("local-placement", "frontier");
    }
  }

  @Nested
  class Center extends SolverContract {
    Center() {
      super("placement", "center");
    }
  }

  @Nested
  class RandomPlacement extends SolverContract {
    RandomPlacement() {
      super("placement", "random");
    }
  }

  @Nested
  class Greedy extends SolverContract {
    Greedy() {
      super("placement", "greedy");
    }
  }

  @Nested
  class BranchAndBound extends SolverContract {
    BranchAndBound() {
      super("placement", "branch-and-bound");
    }
  }

  @Nested
  class Elimination extends SolverContract {
    Elimination() {
      super("placement", "elimination");
    }
  }

  @Nested
  class CpSat extends SolverContract {
    CpSat() {
      super("placement", "cp-sat");
    }
  }

  @Nested
  class Auto extends SolverContract {
    Auto() {
      super("placement", "auto");
    }
  }

  @Nested
  class ShortestPath extends SolverContract {
    ShortestPath() {
      super("edge-selection", "shortest-path");
    }
  }

  @Nested
  class RandomSelection extends SolverContract {
    RandomSelection() {
      super("edge-selection", "random");
    }
  }

  @Nested
  class Enumerate extends SolverContract {
    Enumerate() {
      super("edge-selection", "enumerate");
    }
  }

  @Nested
  class Excavation extends SolverContract {
    Excavation() {
      super("edge-selection", "excavation");
    }
  }

  @Nested
  class Genetic extends SolverContract {
    Genetic() {
      super("edge-selection", "genetic");
    }
  }

  @Nested
  class Annealing extends SolverContract {
    Annealing() {
      super("edge-selection", "annealing");
    }

    @Override
    protected Map<String, String> settings() {
      return Map.of("edge-selection.effort", "0.05");
    }
  }

  @Nested
  class Uniform extends SolverContract {
    Uniform() {
      super("iteration-selection", "uniform");
    }

    @Override
    protected Map<String, String> settings() {
      return Map.of("edge-selection.effort", "0.05");
    }
  }

  @Nested
  class Adaptive extends SolverContract {
    Adaptive() {
      super("iteration-selection", "adaptive");
    }

    @Override
    protected Map<String, String> settings() {
      return Map.of("edge-selection.effort", "0.05");
    }
  }

  @Nested
  class Dp extends SolverContract {
    Dp() {
      super("design", "dp");
    }
  }

  @Nested
  class Mip extends SolverContract {
    Mip() {
      super("design", "mip");
    }
  }

  @Nested
  class LpRepair extends SolverContract {
    LpRepair() {
      super("design", "lp-repair");
    }
  }
}
