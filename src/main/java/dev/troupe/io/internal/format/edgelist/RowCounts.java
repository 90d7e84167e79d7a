package dev.troupe.io.internal.format.edgelist;

import org.jspecify.annotations.Nullable;

/** What some consecutive lines of an edge list held, beside their edges. */
final class RowCounts {
  /** A line worth a warning, counted from the start of the block until the tallies are added. */
  record Example(long line, String text) {}

  long arcs;
  long edges;
  long comments;

  /** The first row that has more cells than the header, or another number than the first row. */
  @Nullable Example ragged;

  /** The first comment that has the form of a row, with its first cell. */
  @Nullable Example commentedRow;

  long rows() {
    return arcs + edges;
  }

  /** Adds the tally of the next block, which begins at this line. */
  void add(RowCounts block, long firstLine) {
    arcs += block.arcs;
    edges += block.edges;
    comments += block.comments;
    ragged = earlier(ragged, block.ragged, firstLine);
    commentedRow = earlier(commentedRow, block.commentedRow, firstLine);
  }

  private static @Nullable Example earlier(
      @Nullable Example known, @Nullable Example later, long firstLine) {
    return known != null || later == null
        ? known
        : new Example(firstLine + later.line(), later.text());
  }
}
