package org.thalweg.planning.design;

import org.thalweg.engineering.RuleSet;

/** Whether one pipe can be laid at some size, were it alone. The test is cheap. */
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
    if (fits(rules, PipeSpec.of(pipe.length(), pipe.groundUp(), pipe.groundDown(), pipe.flow()))) {
      return LOCKED;
    }
    for (double diameter : rules.diameters()) {
      if (!rules.hydraulics().slopes(diameter, pipe.flow()).isEmpty()
          && rules.leastDepth(diameter) < rules.maxDepth()) {
        return TOO_STEEP;
      }
    }
    return NO_SIZE;
  }

  private static boolean fits(RuleSet rules, PipeSpec pipe) {
    for (double diameter : LevelWindow.sizes(rules, pipe)) {
      if (LevelWindow.of(rules, pipe, diameter).isOpen()) {
        return true;
      }
    }
    return false;
  }
}
