package org.thalweg.engineering.extensions;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.extensions.PluginFault;

/** Calls the code of a plug-in's model, so that it is blamed and not the solver that asked it. */
record Guard(Slot<?> slot, Declared<?> extension) {
  <T> T get(Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw blame(fault);
    }
  }

  /**
   * A figure that is never negative.
   *
   * @param asked negative or no number where a half-edited plan asks nonsense: any answer then does
   */
  double amount(String item, double asked, DoubleSupplier call) {
    try {
      double amount = call.getAsDouble();
      if (!(amount >= 0) && Double.isFinite(asked) && asked >= 0) {
        throw new IllegalStateException(
            "it gave " + (amount < 0 ? amount : "no number") + " as " + item);
      }
      return amount;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw blame(fault);
    }
  }

  private PluginFault blame(Throwable fault) {
    return fault instanceof PluginFault another
        ? another
        : new PluginFault(slot.failure(extension, fault), fault);
  }
}
