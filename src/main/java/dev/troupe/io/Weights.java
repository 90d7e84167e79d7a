package dev.troupe.io;

/** What a reader does with the weights in a file. */
public enum Weights {
  /** Leaves them out, and notes that it did. */
  IGNORE,
  /** Keeps them if there are any. An edge that weighs infinity is left out, with a warning. */
  KEEP,
  /** Every edge needs one that is finite and not negative. */
  REQUIRE,
  /** Like {@link #LENGTHS}, but every length must be above zero. */
  REQUIRE_POSITIVE,
  /**
   * Every edge needs a length that is not negative. Infinity closes an edge, which is then left
   * out. A length is refused if it is so large that distances over the ordinary ones would be
   * wrong.
   */
  LENGTHS
}
