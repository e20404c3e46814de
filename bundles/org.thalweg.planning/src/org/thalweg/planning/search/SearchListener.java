package org.thalweg.planning.search;

/** A progress monitor that also implements this is told how a search's best cost falls. */
public interface SearchListener {
  /** A plan of this cost is the best so far. Called from the thread that runs the solver. */
  void improved(double cost);
}
