package org.thalweg.planning.design;

import java.util.List;

/**
 * Prices a layout one pipe at a time, from the heads down. Fronts are immutable, so after a change
 * only the pipes between it and the outfall need laying again. Safe to use from several threads.
 */
public interface PipeDesigner {
  /**
   * The ways worth keeping to build a pipe, its upstream manhole and all that drains to it.
   *
   * @param arriving the fronts of the pipes that feed it, made by this designer; none at a head.
   *     The list is not kept.
   * @param pipe for the last pipe before an outfall, the result of {@link OutfallSpec#constrain}
   */
  Front lay(List<Front> arriving, PipeSpec pipe);

  /** The least cost of an outfall and all that drains to it; infinite if no design is legal. */
  double costAtOutfall(List<Front> arriving, OutfallSpec outfall);

  /**
   * A designer that gives up a little cost for much speed. Its prices are still those of legal
   * designs, so they are never below an exact one's. Ask for it once and keep it.
   */
  default PipeDesigner quick() {
    return this;
  }
}
