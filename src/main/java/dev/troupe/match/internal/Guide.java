package dev.troupe.match.internal;

/**
 * What the {@link Backtracker} asks at each level: which vertex of the pattern comes next, and
 * which images could work. A level's candidates, and their order, must follow from the choices
 * above it alone, so that any worker can rebuild a stack from their numbers.
 */
public abstract class Guide {
  static final int COMPLETE = -1;

  /** The work since the loop last collected it, in steps of about one arc. */
  long steps;

  /**
   * Whether one step may take longer than a slice. Such a guide has checkpoints within its steps,
   * and belongs in a coroutine.
   */
  boolean hasLongSteps() {
    return false;
  }

  /** Picks the next vertex, and returns the number of its candidates, or {@link #COMPLETE}. */
  abstract int open();

  /** Tries a candidate. On success the level below is current; on failure nothing has changed. */
  abstract boolean assign(int candidate);

  /** Takes back the last assignment. */
  abstract void retract();

  /** The images, once the match is complete. */
  abstract int[] images();

  /** The first candidate of a range that is worth trying, or the end of the range. */
  int skip(int from, int to) {
    return from;
  }

  /**
   * The matches below the level just opened, if they can be counted without trying them; else -1.
   */
  int countAtOnce() {
    return -1;
  }

  /** Whether a failure of the level just opened would befall every other choice above it too. */
  boolean isIndependentOfTheAbove() {
    return false;
  }
}
