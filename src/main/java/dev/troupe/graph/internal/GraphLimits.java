package dev.troupe.graph.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.MessageText;

/** The size limits for graphs and for the files that hold them. */
public final class GraphLimits {
  public static final int VERTICES = 2_000_000_000;

  /**
   * The most arcs of a graph in memory, where one array holds them all. An undirected edge is two
   * arcs.
   */
  public static final int ARCS = Integer.MAX_VALUE - 16;

  public static final int NAME_BYTES = 1 << 16;

  /** The most bytes that the names may take in all, not counting those that are plain integers. */
  public static final int ALL_NAME_BYTES = Integer.MAX_VALUE - 16;

  /** The deepest nesting allowed for XML elements, GML lists and JSON values. */
  public static final int NESTING = 200;

  private GraphLimits() {}

  public static int arcs(long count) {
    if (count > ARCS) {
      throw new BadInputException(
          "the graph has %s arcs (two per undirected edge), and one JVM holds at most %s"
              .formatted(MessageText.number(count), MessageText.number(ARCS)));
    }
    return (int) count;
  }
}
