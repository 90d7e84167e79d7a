package dev.troupe.io;

/** What a reader does with the weights in a file. */
public enum Weights {
  /** Leaves them out, and notes that it did. */
  IGNORE,
  /** Keeps them if there are any. They must be finite. */
  KEEP,
  /** Every edge needs one that is finite and not negative. */
  REQUIRE,
  /** Every edge needs one that is finite and above zero. */
  REQUIRE_POSITIVE
}
