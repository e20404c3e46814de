package org.thalweg.formats.limits;

import org.thalweg.formats.text.Numbers;

/** How many things of one kind a file may hold. */
public final class Allowance {
  /** The file holds too much. The message can follow the file's name and a colon. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exceeded(String message) {
      super(message);
    }
  }

  private final long limit;
  private final String things;
  private long spent;

  public Allowance(long limit, String things) {
    this.limit = limit;
    this.things = things;
  }

  /** Counts some more, and throws {@link Exceeded} once they are too many. */
  public void spend(long count) {
    spent += count;
    if (spent > limit) {
      throw new Exceeded(
          "holds more than the limit of " + Numbers.grouped(limit) + " " + things + ".");
    }
  }
}
