package org.thalweg.planning.edges;

/** The small changes that a search can make to a {@link Draft}. More kinds may be added. */
public enum MoveKind {
  /** A chord joins the forest, and a road on the loop that it closes is cut instead. */
  SWAP_ROADS,
  /** A chord's cut moves to an end, to the road's summit, or elsewhere along it. */
  MOVE_CUT,
  /** An intersection's manhole moves to another candidate, and its roads are routed again. */
  MOVE_INTERSECTION,
  /** A manhole shifts a little, and its neighbours stay. */
  SHIFT_MANHOLE,
  /** A pipe is divided by a new manhole. */
  ADD_MANHOLE,
  /** A manhole along a road goes, and its neighbours close up. */
  REMOVE_MANHOLE
}
