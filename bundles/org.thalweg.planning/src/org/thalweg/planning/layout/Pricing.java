package org.thalweg.planning.layout;

/** A way to compare the costs of two layouts that differ in a few roads. */
@FunctionalInterface
public interface Pricing {
  /** By how much a changed copy is dearer, its runs' fines included. Infinite if it is unfit. */
  double rise(Arrangement before, Arrangement after);
}
