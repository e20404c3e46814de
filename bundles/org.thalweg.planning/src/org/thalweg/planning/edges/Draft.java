package org.thalweg.planning.edges;

import java.util.List;

/**
 * A complete layout that a search changes move by move, with its designed cost kept up to date.
 * Moves honour locks and the rules of the layout. Clients do not implement this.
 *
 * <p>A move is named by a kind and a seed: on one state of the draft, that pair always means the
 * same change. Any number of threads may call {@link #price} at once, but none during another call.
 */
public interface Draft {
  /**
   * What a move would do.
   *
   * @param change the rise in cost; infinite if the move is impossible or was given up
   * @param effort the work that it took to learn, in pipes designed; at least 1
   */
  record Price(double change, int effort) {}

  /** The cost with the cheapest design of the present layout. */
  double cost();

  /** How many manholes the layout has, as a measure of the search's size. */
  int manholes();

  /** The cost of one manhole, as a measure of the steps in cost. */
  double manholeCost();

  /** The kinds of move that can change this draft. */
  List<MoveKind> kinds();

  /**
   * Prices a move without making it, designing again only the pipes downstream of it. Gives up
   * early on a move that looks certain to raise the cost by more than the limit.
   */
  Price price(MoveKind kind, long seed, double limit);

  /** Makes a move if it raises the cost by no more than the limit, and returns its price. */
  Price apply(MoveKind kind, long seed, double limit);

  /**
   * Runs the global placement again for the present drainage, and takes its manholes if the plan is
   * then cheaper.
   */
  void replaceManholes();

  /** Records the present layout, manholes included, and returns its drainage. */
  Drainage keep();
}
