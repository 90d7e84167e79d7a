package dev.troupe.graph;

/** Which weight an edge gets when it is listed more than once. */
public enum Merge {
  /** The smallest, which suits lengths. */
  MIN,
  /** The largest. */
  MAX,
  /** The sum, which suits strengths. */
  SUM,
  /** The number of times that it is listed, whatever weights the file has. */
  COUNT
}
