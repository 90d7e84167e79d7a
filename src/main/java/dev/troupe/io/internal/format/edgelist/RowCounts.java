package dev.troupe.io.internal.format.edgelist;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Counts the arcs, edges and comments in consecutive lines of an edge list, and remembers the first
 * suspicious lines.
 */
final class RowCounts {
  /**
   * A line that deserves a warning. Its number is relative to its block until {@link RowCounts#add}
   * makes it a line number in the file.
   */
  record Example(long line, String text) {}

  long arcs;
  long edges;
  long comments;

  /** The name code from each row in which the other end's cell is empty. */
  final IntArrayList loneEnds = new IntArrayList();

  /** The first such row that looks like a total or a footnote, with its name. */
  @Nullable Example remark;

  /** The first such row. */
  @Nullable Example loneEnd;

  /**
   * The first row that has more cells than the header or, without a header, not the usual number of
   * cells.
   */
  @Nullable Example ragged;

  /** The first comment that has the form of a row, with its first cell. */
  @Nullable Example commentedRow;

  long rows() {
    return arcs + edges;
  }

  /** Adds the counts of the next block, which begins at {@code firstLine}. */
  void add(RowCounts block, long firstLine) {
    arcs += block.arcs;
    edges += block.edges;
    comments += block.comments;
    loneEnds.addAll(block.loneEnds);
    remark = earlier(remark, block.remark, firstLine);
    loneEnd = earlier(loneEnd, block.loneEnd, firstLine);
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
