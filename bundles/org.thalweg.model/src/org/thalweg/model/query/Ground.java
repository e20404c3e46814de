package org.thalweg.model.query;

/** Ground levels. Safe to ask from any thread. */
@FunctionalInterface
public interface Ground {
  /** The level in metres, or NaN where the terrain does not reach. */
  double levelAt(double x, double y);
}
