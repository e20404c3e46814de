package org.thalweg.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engineering.files.RuleSource;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.Point;
import picocli.CommandLine.Option;

/** The options that ask for a second sewer system in the same streets. */
final class SecondOptions {
  /** The folder of its tables, within that of the first system's. */
  static final String FOLDER = "second";

  @Option(
      names = "--second-rules",
      paramLabel = "NAME|FILE",
      description =
          "Also plans a second system, such as ten-states-storm, around the first. Its tables go in DIR/second.")
  private Optional<String> rules = Optional.empty();

  @Option(
      names = "--second-outfall",
      paramLabel = "X,Y",
      description =
          "Where the second system drains to. Repeatable. By default, just clear of each outfall of the first.")
  private List<Point> outfalls = new ArrayList<>();

  /** Empty if no second system is wanted. */
  Optional<RuleSource> rules() throws InputException {
    if (rules.isEmpty()) {
      if (!outfalls.isEmpty()) {
        throw new InputException(
            "--second-outfall needs a second system. Add --second-rules, such as ten-states-storm.");
      }
      return Optional.empty();
    }
    RuleSource source = RuleSource.find(rules.get());
    source.rules();
    return Optional.of(source);
  }

  /** In the input's own coordinates. */
  List<Point> outfalls() {
    return outfalls;
  }
}
