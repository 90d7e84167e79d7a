package dev.troupe.io.internal.table.doubt;

/** A doubt that a sample cannot settle. It becomes a warning if the whole file bears it out. */
public sealed interface DeferredDoubt {
  /** The warning, without the file's name. */
  String doubt();

  /** Holds if at most this fraction of all names occurs in both columns. */
  record FewSharedNames(double fraction, String doubt) implements DeferredDoubt {}

  /** Holds if neither name of the first row occurs again, other than in a repeat of that row. */
  record FirstRowIsHeader(String source, String target, String doubt) implements DeferredDoubt {}

  /** Holds if this many rows follow the first, or twice as many. */
  record FirstRowIsCounts(long edges, String doubt) implements DeferredDoubt {}

  /** Holds if the integers of one column run much further than those of the other. */
  record SeparateNumberings(String doubt) implements DeferredDoubt {}
}
