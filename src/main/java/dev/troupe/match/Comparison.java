package dev.troupe.match;

/** Whether two graphs are the same but for their names. */
public sealed interface Comparison {
  /**
   * The two graphs are isomorphic.
   *
   * @param mapping from the first graph to the second
   */
  record Isomorphic(Mapping mapping) implements Comparison {}

  /**
   * The two graphs are not isomorphic.
   *
   * @param reason how they differ, in words
   */
  record Different(String reason) implements Comparison {}
}
