package org.thalweg.cli.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.engineering.RuleSet;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.design.DesignProblem;

/**
 * A layout given as tables, as a design problem.
 *
 * @param heads the manhole at the upstream end of each pipe
 * @param outfalls numbered as in the problem
 */
public record GivenLayout(
    DesignProblem problem, List<Place> heads, List<Place> outfalls, List<String> warnings) {

  /** A manhole's id and position; the position is NaN where the tables give none. */
  public record Place(String id, double x, double y) {}

  /** Reads {@code nodes.csv} and {@code pipes.csv} from a folder. */
  public static GivenLayout read(Path folder, RuleSet rules) throws InputException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + ": is not a folder. Give the one that holds nodes.csv and pipes.csv.");
    }
    return new LayoutReader(rules)
        .read(
            Row.readAll(folder.resolve("nodes.csv"), "id", "ground_m", "is_outfall"),
            Row.readAll(
                folder.resolve("pipes.csv"), "id", "from", "to", "length_m", "design_flow_m3s"));
  }

  /** The manhole at a pipe's downstream end. */
  Place tail(int pipe) {
    int next = problem.next(pipe);
    return next == DesignProblem.NONE ? outfalls.get(problem.outfallOf(pipe)) : heads.get(next);
  }
}
