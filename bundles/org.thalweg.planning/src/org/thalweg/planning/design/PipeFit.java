package org.thalweg.planning.design;

import java.util.Optional;
import java.util.OptionalDouble;
import org.thalweg.engineering.RuleSet;

/**
 * Whether one pipe can be laid at some size, were it alone. The test is cheap. A climb that a force
 * main can take fits, since dividing it would not spare a lift station. A fall must fit by gravity,
 * since another manhole costs far less than pumping down it.
 */
public enum PipeFit {
  FITS,
  /** The ground rises or falls too much between its ends. A manhole on the way helps. */
  TOO_STEEP,
  /** No size carries its flow within the limits, at any slope. */
  NO_SIZE,
  /** It would fit but for its locks, or the level of its outfall. */
  LOCKED;

  public static PipeFit of(RuleSet rules, PipeSpec pipe) {
    if (fits(rules, pipe)) {
      return FITS;
    }
    if (fits(rules, pipe.unlocked())) {
      return LOCKED;
    }
    for (double diameter : rules.diameters()) {
      if (!rules.slopesOf(diameter).apply(pipe.flow()).isEmpty()
          && rules.leastDepth(diameter) < rules.maxDepth()) {
        return TOO_STEEP;
      }
    }
    return NO_SIZE;
  }

  /** Why a pipe cannot be laid, naming it and the rule; empty if it can. */
  public static Optional<String> fault(RuleSet rules, String name, PipeSpec pipe) {
    PipeFault words = new PipeFault(rules, name, pipe);
    return switch (of(rules, pipe)) {
      case FITS -> Optional.empty();
      case TOO_STEEP -> Optional.of(words.tooSteep());
      case NO_SIZE -> Optional.of(words.noSize());
      case LOCKED -> Optional.of(words.locked());
    };
  }

  /**
   * The smallest size at which a pipe can be laid, of those that are at least a given one. Sizes
   * never shrink, and larger pipes must be flatter, so a pipe that fits alone may still be too
   * steep for what drains to it. To find out, pass the largest answer among its feeders. The answer
   * is 0 for a climb that only a force main can take, since that binds no size below it.
   */
  public static OptionalDouble smallestSize(RuleSet rules, PipeSpec pipe, double atLeast) {
    for (double diameter : LevelWindow.sizes(rules, pipe)) {
      if (diameter >= atLeast && LevelWindow.of(rules, pipe, diameter).isOpen()) {
        return OptionalDouble.of(diameter);
      }
    }
    boolean pumped = pipe.groundDown() > pipe.groundUp() && MainSection.canPump(rules, pipe);
    return pumped ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private static boolean fits(RuleSet rules, PipeSpec pipe) {
    return smallestSize(rules, pipe, 0).isPresent();
  }
}
