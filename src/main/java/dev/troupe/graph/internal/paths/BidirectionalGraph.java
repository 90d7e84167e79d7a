package dev.troupe.graph.internal.paths;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Permutations;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graph as the label searches see it.
 *
 * @param backward the reverse arcs, or null if the graph is undirected
 */
public record BidirectionalGraph(ArcLengths forward, @Nullable ArcLengths backward) {
  public static BidirectionalGraph of(CsrGraph graph, Optional<LengthScale> scale) {
    Function<Adjacency, ArcLengths> measure =
        arcs ->
            scale.map(s -> s.apply(arcs)).orElseGet(() -> new ArcLengths(arcs.unweighted(), null));
    return new BidirectionalGraph(
        measure.apply(graph.out()), graph.isDirected() ? measure.apply(graph.in()) : null);
  }

  public int vertexCount() {
    return forward.vertexCount();
  }

  /** Side 0 searches forward and fills the in-labels; side 1, if directed, does the reverse. */
  public int directionCount() {
    return backward == null ? 1 : 2;
  }

  public ArcLengths arcs(int direction) {
    return direction == 0 || backward == null ? forward : backward;
  }

  public boolean isWeighted() {
    return forward.lengths() != null;
  }

  /** About the steps of a search that reaches everything, without those spent on labels. */
  public long stepsPerSearch() {
    return (forward.arcs().arcCount() + 8L * vertexCount()) * (isWeighted() ? 4 : 1);
  }

  /** In and out together. */
  public int degree(int vertex) {
    return forward.arcs().degree(vertex) + (backward == null ? 0 : backward.arcs().degree(vertex));
  }

  /** With vertex {@code order[i]} renumbered as i. */
  public BidirectionalGraph renumbered(int[] order) {
    int[] rank = Permutations.inverse(order);
    return new BidirectionalGraph(
        arcs(1).reversedInOrder(order, rank),
        backward == null ? null : forward.reversedInOrder(order, rank));
  }
}
