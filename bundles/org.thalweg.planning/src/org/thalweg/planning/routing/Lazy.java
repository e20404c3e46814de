package org.thalweg.planning.routing;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is worked out once, by the first thread to ask. Later reads take no lock. */
final class Lazy<T extends @NonNull Object> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    @Nullable T known = value;
    return known != null ? known : compute();
  }

  private synchronized T compute() {
    @Nullable T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
