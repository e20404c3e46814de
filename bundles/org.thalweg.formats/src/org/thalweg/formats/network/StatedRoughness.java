package org.thalweg.formats.network;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import org.thalweg.formats.text.Numbers;

/**
 * The values of Manning's n in a file. A plan takes roughness from its rules, so users are told.
 */
public final class StatedRoughness {
  private final DoubleSummaryStatistics stated = new DoubleSummaryStatistics();

  /** Notes a gravity pipe's n. NaN, or any other value that no pipe has, is passed over. */
  public void add(double n) {
    if (n > 0 && n < 1) {
      stated.accept(n);
    }
  }

  public void tell(Consumer<String> listener) {
    if (stated.getCount() > 0) {
      String least = Numbers.brief(stated.getMin(), 4);
      String most = Numbers.brief(stated.getMax(), 4);
      listener.accept(
          "gives Manning's n as %s. The rules' roughness is used in its place."
              .formatted(least.equals(most) ? least : least + " to " + most));
    }
  }
}
