package dev.troupe.graph.internal.paths;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * A graph's arcs in both directions, with integer lengths or none. Direction 0 follows the arcs. A
 * directed graph also has direction 1, which goes against them.
 *
 * @param backward the reversed arcs, or null if the graph is undirected
 */
public record BidirectionalGraph(ArcLengths forward, @Nullable ArcLengths backward) {
  /** The graph with each arc counted as one hop. */
  public static BidirectionalGraph ofHops(CsrGraph graph) {
    return ofHops(graph.out(), graph.isDirected() ? graph.in() : null);
  }

  public static BidirectionalGraph ofHops(Adjacency out, @Nullable Adjacency in) {
    return new BidirectionalGraph(
        new ArcLengths(out.unweighted(), null),
        in == null ? null : new ArcLengths(in.unweighted(), null));
  }

  /** The graph with its weights as lengths. */
  public static BidirectionalGraph ofWeights(CsrGraph graph, LengthScale scale) {
    return new BidirectionalGraph(
        scale.apply(graph.out()), graph.isDirected() ? scale.apply(graph.in()) : null);
  }

  public int vertexCount() {
    return forward.vertexCount();
  }

  /** 1 if the graph is undirected, and else 2. */
  public int directionCount() {
    return backward == null ? 1 : 2;
  }

  public ArcLengths arcs(int direction) {
    return direction == 0 ? forward : reverseArcs();
  }

  /** The arcs against their direction, which in an undirected graph are the forward arcs. */
  public ArcLengths reverseArcs() {
    return backward == null ? forward : backward;
  }

  public boolean isWeighted() {
    return forward.lengths() != null;
  }

  /** An estimate of the steps of a search that reaches every vertex. */
  public long stepsPerSearch() {
    return (forward.arcs().arcCount() + 8L * vertexCount()) * (isWeighted() ? 4 : 1);
  }

  /** The sum of the out-degree and, if the graph is directed, the in-degree. */
  public int degree(int vertex) {
    return forward.arcs().degree(vertex) + (backward == null ? 0 : backward.arcs().degree(vertex));
  }

  /** The same graph, in which vertex {@code order[i]} has the number i. */
  public BidirectionalGraph renumbered(int[] order) {
    int[] rank = Permutations.inverse(order);
    return new BidirectionalGraph(
        reverseArcs().reversedInOrder(order, rank),
        backward == null ? null : forward.reversedInOrder(order, rank));
  }
}
