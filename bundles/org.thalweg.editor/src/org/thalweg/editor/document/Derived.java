package org.thalweg.editor.document;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is worked out when first asked for, and again whenever its source is another. */
public final class Derived<T> {
  private final Supplier<Object> source;
  private final Supplier<T> derivation;
  private @Nullable Object lastSource;
  private @Nullable T value;

  public Derived(Supplier<Object> source, Supplier<T> derivation) {
    this.source = source;
    this.derivation = derivation;
  }

  public T get() {
    Object now = source.get();
    @Nullable T known = value;
    if (known != null && (now == lastSource || now.equals(lastSource))) {
      return known;
    }
    T fresh = derivation.get();
    value = fresh;
    lastSource = now;
    return fresh;
  }
}
