package dev.troupe.io.internal.table.doubt;

/**
 * A possible problem that the first rows of a table cannot confirm. It becomes a warning only if
 * {@link DeferredDoubtCheck} confirms it on the whole file.
 */
public sealed interface DeferredDoubt {
  /** The warning, without the file's name. */
  String doubt();

  /** Holds if at most this fraction of all names occurs in both columns. */
  record FewSharedNames(double fraction, String doubt) implements DeferredDoubt {}

  /** Holds if neither name of the first row occurs again, other than in a repeat of that row. */
  record FirstRowIsHeader(String source, String target, String doubt) implements DeferredDoubt {}

  /**
   * Holds if the first row seems to give the number of edges: that many rows follow it, or twice as
   * many.
   */
  record FirstRowIsCounts(long edges, String doubt) implements DeferredDoubt {}

  /**
   * Holds if the columns share integers but one reaches much higher than the other, which suggests
   * that they number different things.
   */
  record SeparateNumberings(String doubt) implements DeferredDoubt {}
}
