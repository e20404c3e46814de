package org.thalweg.planning.edges;

import java.util.List;

/**
 * A complete layout that a search changes by small moves, with its designed cost kept up to date.
 * Moves honour locks and the rules of the layout. Clients do not implement this.
 *
 * <p>Any number of threads may call {@link #propose} at once, but none during {@link #apply}.
 */
public interface Draft {
  /** A change that a draft has drawn and priced, but not made. Immutable. */
  interface Move {
    MoveKind kind();

    /** The rise in cost that it is expected to bring; infinite if it is impossible. */
    double rise();

    /** The work that pricing it took, in pipes designed; at least 1. */
    int effort();
  }

  /**
   * What came of applying moves.
   *
   * @param made how many were made
   * @param effort the work that it took, in pipes designed
   */
  record Applied(int made, int effort) {}

  /**
   * The cost of the present layout with a legal design. That comes from the design solver's quick
   * form, so the finished plan may cost a little less.
   */
  double cost();

  /** How many manholes the layout has, as a measure of the search's size. */
  int manholes();

  /** The cost of one manhole, as a measure of the steps in cost. */
  double manholeCost();

  /** The kinds of move that can change this draft. */
  List<MoveKind> kinds();

  /**
   * Draws a move, which is the same for one kind, seed and state of the draft. Designs the pipes
   * downstream of it again, but only until it is plain whether the rise is above the limit.
   */
  Move propose(MoveKind kind, long seed, double limit);

  /**
   * Makes moves together, designing all that lies downstream of them again. Leaves out any move
   * that touches a road which has changed since it was drawn, or no longer fits its neighbours.
   * Makes none if the cost would rise by more than the limit.
   */
  Applied apply(List<Move> moves, double limit);

  /** Records the present layout, manholes included, and returns its drainage. */
  Drainage keep();
}
