package dev.troupe.distance.internal.contraction;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Permutations;
import java.util.Arrays;

/**
 * The result of a {@link Contraction}: the order, the top graph for the pruned searches, and the
 * rounds below it.
 */
public final class Hierarchy {
  /**
   * Has the rows of the top vertices as they were when the top was marked, and the last rows of all
   * others.
   */
  final ShortcutGraph graph;

  final int[] order;
  private final int[] rank;
  private final int[] roundStarts;
  private final BidirectionalGraph top;

  Hierarchy(ShortcutGraph graph, int[] order, int[] roundStarts) {
    this.graph = graph;
    this.order = order;
    this.roundStarts = roundStarts;
    rank = Permutations.inverse(order);
    top = graph.on(Arrays.copyOf(order, roundStarts[0]));
  }

  /** The rank of each vertex. */
  public int[] rank() {
    return rank;
  }

  /**
   * The graph on the first ranks, numbered by rank. Its shortcuts keep all distances between them.
   */
  public BidirectionalGraph top() {
    return top;
  }

  /**
   * The first rank of each round below the top, and then the number of vertices. A round's vertices
   * have only neighbours of earlier rounds.
   */
  public int[] roundStarts() {
    return roundStarts;
  }
}
