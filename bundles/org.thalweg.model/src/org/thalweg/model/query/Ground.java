package org.thalweg.model.query;

/** Ground levels. Safe to ask from any thread. */
@FunctionalInterface
public interface Ground {
  /** No terrain: nothing is known of the ground but the levels of the manholes. */
  Ground UNKNOWN = (x, y) -> Double.NaN;

  /** The level in metres, or NaN where the terrain does not reach. */
  double levelAt(double x, double y);
}
