package org.thalweg.planning.global;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** One candidate for each variable of a {@link CostNetwork}. Immutable. */
public final class Choice {
  private final int[] candidates;

  private Choice(int[] candidates) {
    this.candidates = candidates;
  }

  /** The choice of these candidates, in the order of the variables. */
  public static Choice of(int... candidates) {
    return new Choice(Arrays.copyOf(candidates, candidates.length));
  }

  /** The number of variables. */
  public int size() {
    return candidates.length;
  }

  public int candidate(int variable) {
    return candidates[variable];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice choice && Arrays.equals(candidates, choice.candidates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(candidates);
  }

  @Override
  public String toString() {
    return "Choice" + Arrays.toString(candidates);
  }
}
