package org.thalweg.planning.routing;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out once, by the first thread to ask. Later reads take no lock. */
final class Lazy<T> {
  private final Supplier<T> source;
  private volatile Optional<T> value = Optional.empty();

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    return value.isPresent() ? value.get() : compute();
  }

  private synchronized T compute() {
    if (value.isEmpty()) {
      value = Optional.of(source.get());
    }
    return value.get();
  }
}
