package dev.troupe.match;

/** Whether two graphs are the same but for their names. */
public sealed interface Comparison {
  /**
   * They are.
   *
   * @param mapping from the first graph to the second
   */
  record Isomorphic(Mapping mapping) implements Comparison {}

  /**
   * They are not.
   *
   * @param reason how that shows, in words
   */
  record Different(String reason) implements Comparison {}
}
